package org.lsf4j.frontend.audio.internal.format;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.lsf4j.frontend.audio.internal.ffmpeg.Demuxer;
import org.lsf4j.frontend.audio.internal.ffmpeg.Ffmpeg;
import org.lsf4j.frontend.audio.internal.ffmpeg.Probe;
import org.lsf4j.frontend.audio.internal.pcm.Bytes;
import org.lsf4j.frontend.audio.internal.pcm.Decoder;
import org.lsf4j.frontend.audio.internal.pcm.Losses;
import org.lsf4j.frontend.audio.internal.pcm.PcmDecoder;

/**
 * One recording being opened.
 *
 * @param file where it lies, if it is a regular file
 * @param losses hears of all that goes missing
 */
public record OpenRecording(
    Bytes in, Optional<Path> file, boolean ignoresLength, boolean mayRunFfmpeg, Losses losses) {
  private static final int LEAST_PROBED_BYTES = 1 << 13;
  private static final int MOST_PROBED_BYTES = 1 << 20;

  Decoder pcm(PcmDecoder.Layout layout, PcmDecoder.Trailer trailer) throws IOException {
    return new PcmDecoder(in, ignoresLength ? layout.withoutLength() : layout, trailer, losses);
  }

  /** Hands the whole input to ffmpeg, with {@code consumed} in place of the bytes already read. */
  Decoder ffmpeg(Demuxer format, byte[] consumed) throws IOException {
    return ffmpeg(
        format,
        file,
        new SequenceInputStream(new ByteArrayInputStream(consumed), in),
        PcmDecoder.UNKNOWN);
  }

  /**
   * The same for blocks of a known size and an unknown number, without a last byte that only pads
   * them.
   */
  Decoder ffmpeg(Demuxer format, byte[] consumed, int blockBytes) throws IOException {
    long start = in.position();
    InputStream blocks =
        new FilterInputStream(in) {
          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            Bytes data = in();
            int inBlock = (int) ((data.position() - start) % blockBytes);
            return inBlock == 0 && !data.has(2)
                ? -1
                : data.read(bytes, offset, Math.min(length, blockBytes - inBlock));
          }
        };
    return ffmpeg(
        format,
        file,
        new SequenceInputStream(new ByteArrayInputStream(consumed), blocks),
        PcmDecoder.UNKNOWN);
  }

  Decoder ffmpeg(Demuxer format) throws IOException {
    return ffmpeg(format, new byte[0]);
  }

  /** Reads the file if one is given and ffmpeg needs to seek, and otherwise the stream. */
  Decoder ffmpeg(Demuxer format, Optional<Path> source, InputStream stream, long statedFrames)
      throws IOException {
    Path program =
        Ffmpeg.locate().orElseThrow(() -> missing(format, "installing ffmpeg is enough"));
    if (!mayRunFfmpeg) {
      throw missing(format, "AudioOptions.withFfmpeg allows that");
    }
    return new Ffmpeg(program, format, source, stream, losses)
        .decoder(
            output ->
                Wav.read(
                    new OpenRecording(
                        output,
                        Optional.empty(),
                        true,
                        false,
                        new Losses(UnaryOperator.identity()))),
            statedFrames);
  }

  /** Asks ffmpeg, if it may be run. A live stream is judged by what has arrived. */
  Optional<Demuxer> probe(boolean patient) throws IOException {
    Optional<Path> program = mayRunFfmpeg ? Ffmpeg.locate() : Optional.empty();
    if (program.isEmpty()) {
      return Optional.empty();
    }
    if (patient) {
      in.has(LEAST_PROBED_BYTES);
    }
    int count = in.gather(MOST_PROBED_BYTES);
    return patient || count >= LEAST_PROBED_BYTES
        ? Probe.identify(program.get(), in.copy(0, count))
        : Optional.empty();
  }

  private IOException missing(Demuxer format, String remedy) {
    boolean both = !mayRunFfmpeg && !remedy.contains("withFfmpeg");
    return new IOException(
        format.title()
            + " is read through ffmpeg; "
            + (both ? "install it, and allow it with AudioOptions.withFfmpeg" : remedy));
  }

  /**
   * Tells whether an optional decoder is there, and lets this module read it: a module cannot read
   * the class path unasked. The shrinkers' rules keep the names that are looked up here.
   */
  static boolean hasLibrary(String className) {
    try {
      Class<?> decoder = Class.forName(className, false, OpenRecording.class.getClassLoader());
      OpenRecording.class.getModule().addReads(decoder.getModule());
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
