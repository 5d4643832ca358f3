package org.lsf4j.frontend.audio.internal.format;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lsf4j.frontend.audio.internal.ffmpeg.Demuxer;
import org.lsf4j.frontend.audio.internal.pcm.Block;
import org.lsf4j.frontend.audio.internal.pcm.Bytes;
import org.lsf4j.frontend.audio.internal.pcm.Decoder;
import org.lsf4j.frontend.audio.internal.pcm.Losses;

/** MP3: finds the frames, and what is missing between them. JLayer decodes each. */
final class Mp3 implements Decoder {
  private final Bytes in;
  private final Losses losses;
  private final int first;
  private int last;
  private Mp3Frames decoder;
  private Gapless gapless = Gapless.NONE;

  /** Frames since the last Xing frame, lost ones too. */
  private long frames;

  /**
   * Whether anything has been heard, and whether the decoder has not yet had a frame it could use.
   */
  private boolean started;

  private boolean fresh = true;
  private double meanBytes;

  private Mp3(OpenRecording reading, int first) {
    in = reading.in();
    losses = reading.losses();
    this.first = first;
    last = first;
    meanBytes = MpegFrames.bytes(first);
    decoder = new Mp3Frames();
  }

  static Decoder read(OpenRecording reading) throws IOException {
    Bytes in = reading.in();
    long junk = seek(in, HeaderInput.MAX_BYTES);
    int first = MpegFrames.at(in, 0);
    if (first == MpegFrames.NONE) {
      throw new IOException("no MP3 frame follows the ID3 tag");
    }
    if (junk > 4096) {
      reading
          .losses()
          .warn(junk + " bytes before the first MP3 frame, at 0.00 s, could not be read");
    }
    if (MpegFrames.layer(first) == 2 && !MpegFrames.isMpeg1(first)) {
      return reading.ffmpeg(Demuxer.streaming("MPEG-2 layer II", "mp3"));
    }
    return OpenRecording.hasLibrary("javazoom.jl.decoder.Decoder")
        ? new Mp3(reading, first)
        : reading.ffmpeg(Demuxer.streaming("MP3, without JLayer on the class path,", "mp3"));
  }

  /**
   * Skips to the next frames or to the end. Returns the bytes skipped, or 0 if all were zeros or
   * tags.
   */
  private static long seek(Bytes in, long most) throws IOException {
    long skipped = 0;
    boolean blank = true;
    boolean tag = false;
    while (skipped < most && in.has(1) && !MpegFrames.chainAt(in, 0, Integer.MAX_VALUE)) {
      // These two tags state their size only at their end.
      tag |= in.matches(0, "APETAGEX") || in.matches(0, "LYRICSBEGIN");
      blank &= in.at(0) == 0;
      in.drop(1);
      skipped++;
    }
    return tag || blank ? 0 : skipped;
  }

  @Override
  public int rate() {
    return MpegFrames.rate(first);
  }

  @Override
  public int channels() {
    return MpegFrames.channels(first);
  }

  @Override
  public boolean ready() throws IOException {
    return in.gather(4096) >= 4096;
  }

  @Override
  public @Nullable Block next() throws IOException {
    boolean tagged = Tags.skipAll(in);
    int header = MpegFrames.at(in, 0);
    if (header == MpegFrames.NONE) {
      return recover(tagged);
    }
    int size = MpegFrames.bytes(header);
    if (!in.has(size)) {
      in.drop(in.seen());
      losses.cut("its last MP3 frame is not whole");
      return null;
    }
    if (MpegFrames.at(in, size) == MpegFrames.NONE && isBrokenOff(size)) {
      in.drop(1);
      return recover(false);
    }
    return decode(header, size);
  }

  /** Tells whether other frames start inside this one, as where a cut file is joined to another. */
  private boolean isBrokenOff(int size) throws IOException {
    for (int offset = 1; offset < size; offset++) {
      if (MpegFrames.chainAt(in, offset, Integer.MAX_VALUE)) {
        return true;
      }
    }
    return false;
  }

  private Block decode(int header, int size) throws IOException {
    Optional<Gapless> info = Gapless.of(in, header);
    if (info.isPresent()
        || MpegFrames.rate(header) != MpegFrames.rate(last)
        || MpegFrames.channels(header) != MpegFrames.channels(last)) {
      checkCount();
      restart();
      gapless = info.orElse(Gapless.NONE);
      frames = 0;
    }
    last = header;
    byte[] bytes = in.copy(0, size);
    in.drop(size);
    if (info.isPresent()) {
      return lost(0);
    }
    meanBytes += (size - meanBytes) / Math.min(frames + 1, 64);
    Block block = decoder.decode(bytes, header);
    if (block == null) {
      // After a jump, frames may need bytes of earlier ones that were never seen.
      if (!fresh) {
        losses.damage("an MP3 frame cannot be decoded");
        restart();
      }
      return lost(started && losses.damages().isPresent() ? 1 : 0);
    }
    started = true;
    fresh = false;
    return gapless.trim(block, frames++);
  }

  private @Nullable Block recover(boolean afterTag) throws IOException {
    long start = in.position();
    long junk = seek(in, Long.MAX_VALUE);
    long bytes = in.position() - start;
    if (!in.has(1)) {
      if (junk > 0 && !afterTag && frames != gapless.frames()) {
        losses.warn("the last " + junk + " bytes, after " + losses.now() + ", are no MP3 frames");
      }
      checkCount();
      return null;
    }
    if (junk == 0 && (afterTag || frames == gapless.frames())) {
      return lost(0);
    }
    losses.damage(bytes + " bytes are no MP3 frames");
    restart();
    return lost(Math.round(bytes / meanBytes));
  }

  private void checkCount() {
    if (frames < gapless.frames() && losses.damages().isEmpty()) {
      losses.cut(
          "it holds " + frames + " of the " + gapless.frames() + " MP3 frames its header states");
    }
  }

  private void restart() {
    decoder = new Mp3Frames();
    fresh = true;
  }

  private Block lost(long count) {
    frames += count;
    return Block.lost(
        count * MpegFrames.samples(last), MpegFrames.channels(last), MpegFrames.rate(last));
  }
}
