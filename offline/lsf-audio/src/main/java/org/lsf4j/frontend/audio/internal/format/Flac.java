package org.lsf4j.frontend.audio.internal.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lsf4j.frontend.audio.internal.ffmpeg.Demuxer;
import org.lsf4j.frontend.audio.internal.pcm.Block;
import org.lsf4j.frontend.audio.internal.pcm.Bytes;
import org.lsf4j.frontend.audio.internal.pcm.Decoder;
import org.lsf4j.frontend.audio.internal.pcm.Losses;

/**
 * FLAC. It finds each frame by its checksums and gives jFLAC only whole ones, since that decoder
 * turns a damaged frame into silence, waits for more than a frame of a pipe, and trusts every
 * length.
 */
final class Flac implements Decoder {
  private static final int INFO_BYTES = 42;
  private static final int LAST_BLOCK = 0x80;
  private static final long LENGTH_BITS = (1L << 36) - 1;

  private final Bytes in;
  private final Losses losses;
  private final byte[] info;
  private final long fields;
  private final int bits;
  private final MessageDigest digest;
  private long position = -1;
  private long delivered;
  private boolean damaged;

  private Flac(OpenRecording reading, byte[] info) throws IOException {
    in = reading.in();
    losses = reading.losses();
    this.info = info;
    fields = ByteBuffer.wrap(info).getLong(18);
    bits = (int) (fields >> 36 & 31) + 1;
    Block.check(channels(), rate());
    try {
      digest = MessageDigest.getInstance("MD5");
    } catch (GeneralSecurityException e) {
      throw new IOException("this Java has no MD5 to check FLAC with", e);
    }
  }

  static Decoder read(OpenRecording reading) throws IOException {
    HeaderInput header = new HeaderInput(reading.in(), "FLAC");
    byte[] info = header.read(INFO_BYTES, ByteOrder.BIG_ENDIAN).array();
    for (long block = info[4]; (block & LAST_BLOCK) == 0; block >>= 24) {
      block = header.unsignedInt(ByteOrder.BIG_ENDIAN);
      header.skip(block & 0xffffff);
    }
    ByteBuffer.wrap(info).putInt(4, LAST_BLOCK << 24 | INFO_BYTES - 8);
    Flac flac = new Flac(reading, info);
    // Past 24 bits, the difference of two channels overflows in jFLAC. So can a very loud residual,
    // which only the checksum would show.
    boolean fits = flac.bits <= 24 || (flac.channels() != 2 && flac.hasChecksum());
    if (fits && OpenRecording.hasLibrary("org.jflac.FLACDecoder")) {
      return flac;
    }
    return reading.ffmpeg(
        Demuxer.streaming(
            fits
                ? "FLAC, without jflac-codec on the class path,"
                : flac.bits + "-bit FLAC (ffmpeg 6 or later)",
            "flac"),
        Optional.empty(),
        new SequenceInputStream(new ByteArrayInputStream(info), reading.in()),
        flac.fields & LENGTH_BITS);
  }

  @Override
  public int rate() {
    return (int) (fields >>> 44);
  }

  @Override
  public int channels() {
    return (int) (fields >> 41 & 7) + 1;
  }

  @Override
  public boolean ready() throws IOException {
    return in.gather(1 << 15) >= 1 << 15;
  }

  @Override
  public @Nullable Block next() throws IOException {
    Tags.skipAll(in);
    long start = in.position();
    for (; in.has(2); in.drop(1)) {
      FlacFrame frame = FlacFrame.at(in, info, channels(), bits);
      if (frame == null) {
        continue;
      }
      if (position < 0) {
        // A stream that was joined on its way starts anywhere. A file with a length starts at 0.
        position = (fields & LENGTH_BITS) == 0 || in.position() == start ? frame.firstSample() : 0;
      }
      if (frame.firstSample() > position) {
        long lost = frame.firstSample() - position;
        damage(Losses.time((double) lost / rate()) + " of FLAC frames are lost");
        position = frame.firstSample();
        return Block.lost(lost, channels(), rate());
      }
      in.drop(frame.bytes());
      return deliver(frame);
    }
    finish(in.position() - start);
    return null;
  }

  private void damage(String cause) {
    damaged = true;
    losses.damage(cause);
  }

  private Block deliver(FlacFrame frame) {
    int count = frame.count();
    int width = (bits + 7) / 8;
    float[][] samples = new float[channels()][count];
    byte[] packed = new byte[count * samples.length * width];
    for (int c = 0; c < samples.length; c++) {
      for (int i = 0; i < count; i++) {
        int sample = frame.samples()[c][i];
        samples[c][i] = Math.scalb((float) sample, 1 - bits);
        for (int b = 0; b < width; b++) {
          packed[(i * samples.length + c) * width + b] = (byte) (sample >> (8 * b));
        }
      }
    }
    digest.update(packed);
    position = frame.firstSample() + count;
    delivered += count;
    return new Block(samples, 0, count, rate());
  }

  private byte[] checksum() {
    return Arrays.copyOfRange(info, 26, INFO_BYTES);
  }

  private boolean hasChecksum() {
    return !Arrays.equals(checksum(), new byte[16]);
  }

  private void finish(long leftOver) {
    long stated = fields & LENGTH_BITS;
    if (leftOver > FlacFrame.mostBytes(info, channels(), bits)
        && (stated == 0 || position < stated)) {
      damage("its last " + leftOver + " bytes hold no FLAC frame that can be read");
      return;
    }
    losses.checkLength(damaged ? position : delivered, stated);
    if (stated == 0 && leftOver > 0) {
      losses.cut("its last FLAC frame is not whole");
    }
    if (!damaged
        && delivered == stated
        && hasChecksum()
        && !Arrays.equals(checksum(), digest.digest())) {
      damage("the samples up to there do not match the file's checksum");
    }
  }
}
