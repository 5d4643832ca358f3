package org.lsf4j.frontend.audio;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import org.lsf4j.frontend.audio.internal.format.Formats;
import org.lsf4j.frontend.audio.internal.format.OpenRecording;
import org.lsf4j.frontend.audio.internal.format.UnknownFormatException;
import org.lsf4j.frontend.audio.internal.pcm.Bytes;
import org.lsf4j.frontend.audio.internal.pcm.Decoder;
import org.lsf4j.frontend.audio.internal.pcm.Losses;
import org.lsf4j.frontend.audio.internal.pcm.MonoSamples;

/**
 * Streams audio as mono samples, in constant memory. The format is recognised by content, and a
 * telephone file without a header by its extension.
 *
 * <p>WAV, RF64, RIFX, AIFF, AU, NIST SPHERE and headerless PCM need nothing but {@code java.base}.
 * FLAC, MP3 and Ogg Vorbis need jFLAC, JLayer and JOrbis on the class path, and the rest {@link
 * AudioOptions#withFfmpeg ffmpeg}. An {@link IOException} states the cause and leaves naming the
 * input to the caller. Use one instance per thread.
 */
public final class AudioSource implements Closeable {
  private final InputStream in;
  private final Bytes bytes;
  private final Losses losses;
  private final Decoder decoder;
  private final MonoSamples samples;
  private final int sampleRate;

  /** Reads the header. */
  interface DecoderMaker {
    Decoder open(Bytes bytes, Losses losses) throws IOException;
  }

  AudioSource(InputStream in, AudioOptions options, DecoderMaker maker) throws IOException {
    this.in = in;
    bytes = new Bytes(in);
    losses = new Losses(options::settingName);
    decoder = maker.open(bytes, losses);
    sampleRate = options.rate == 0 ? decoder.rate() : options.rate;
    try {
      samples = new MonoSamples(decoder, options.channel, sampleRate, losses);
    } catch (IOException e) {
      decoder.close();
      throw e;
    }
  }

  /**
   * Opens a file.
   *
   * @param file the audio
   * @param options channel and rates
   * @return the source, to be closed
   * @throws IOException if it cannot be read; {@link NotAudioException} if it is no audio at all
   */
  public static AudioSource open(Path file, AudioOptions options) throws IOException {
    BasicFileAttributes kind = Files.readAttributes(file, BasicFileAttributes.class);
    if (kind.isDirectory()) {
      throw new IOException("a folder, not a file");
    }
    // Unlike a channel's stream, a FileInputStream copes with named pipes.
    InputStream in =
        kind.isOther() ? new FileInputStream(file.toFile()) : Files.newInputStream(file);
    // A name such as /dev/stdin would mean something else to ffmpeg.
    boolean plain = kind.isRegularFile() && file.getFileSystem().equals(FileSystems.getDefault());
    return open(
        in,
        plain ? Optional.of(file.toRealPath()) : Optional.empty(),
        String.valueOf(file.getFileName()),
        options);
  }

  /**
   * Reads the header of a stream, which may be live. Closing the source, or a failure here, closes
   * the stream.
   *
   * @param in the audio
   * @param options channel and rates
   * @return the source, to be closed
   * @throws IOException if it cannot be read; {@link NotAudioException} if it is no audio at all
   */
  public static AudioSource open(InputStream in, AudioOptions options) throws IOException {
    return open(in, Optional.empty(), "", options);
  }

  private static AudioSource open(
      InputStream in, Optional<Path> file, String name, AudioOptions options) throws IOException {
    try {
      return new AudioSource(
          in,
          options,
          (bytes, losses) ->
              Formats.open(
                  new OpenRecording(bytes, file, options.ignoresLength, options.ffmpeg, losses),
                  name,
                  options.headerless()));
    } catch (IOException e) {
      in.close();
      throw e instanceof UnknownFormatException
          ? new NotAudioException(String.valueOf(e.getMessage()))
          : e;
    }
  }

  /**
   * {@return the rate of the samples delivered, in Hz; parts at another rate are resampled to it}
   */
  public int sampleRate() {
    return sampleRate;
  }

  /**
   * Reads the samples that are ready, waiting only for the first. After damage it reads on where
   * the format allows, with NaN for the samples lost, so that later ones keep their times.
   *
   * @param samples receives them from index 0, full scale being 1; not empty
   * @return how many, or -1 at the end
   * @throws IOException in place of the end, if there was damage or reading failed; it gives the
   *     times
   */
  public int read(float[] samples) throws IOException {
    Objects.checkIndex(0, samples.length);
    return this.samples.read(samples);
  }

  /**
   * {@return once the end is reached, what is in doubt: a cut file, data past the stated length, or
   * channels that cancel}
   */
  public Optional<String> warning() {
    return losses.warning();
  }

  /** {@return about how many bytes of the input have been used, for showing progress} */
  public long bytesRead() {
    return bytes.position();
  }

  @Override
  public void close() throws IOException {
    try (in) {
      decoder.close();
    }
  }
}
