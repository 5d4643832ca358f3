package org.lsf4j.codec;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/**
 * The vectors of an {@link LsfQuantizer}. Instances are immutable and may be shared between
 * threads.
 */
public final class Codebook {
  /** Values are stored in 16 bits, in these units of a radian. */
  private static final float UNIT = 1f / 8192;

  private static final int BYTES =
      Short.BYTES
          * LsfQuantizer.MODES
          * Vocoder.ORDER
          * IntStream.range(0, Stages.COUNT).map(Stages::size).sum();

  final Stages[] modes = {new Stages(), new Stages()};
  final int checksum;
  private final byte[] stored;

  private Codebook(byte[] stored) {
    this.stored = stored;
    CRC32 crc = new CRC32();
    crc.update(stored);
    checksum = (int) crc.getValue();
    ShortBuffer values = ByteBuffer.wrap(stored).asShortBuffer();
    for (float[] column : columns(modes)) {
      for (int i = 0; i < column.length; i++) {
        column[i] = values.get() * UNIT;
      }
    }
  }

  /** Rounds trained vectors as storing them would. */
  static Codebook of(Stages[] modes) {
    ByteBuffer stored = ByteBuffer.allocate(BYTES);
    for (float[] column : columns(modes)) {
      for (float value : column) {
        stored.putShort(
            (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.round(value / UNIT))));
      }
    }
    return new Codebook(stored.array());
  }

  private static List<float[]> columns(Stages[] modes) {
    return Arrays.stream(modes)
        .flatMap(mode -> Arrays.stream(mode.values))
        .flatMap(Arrays::stream)
        .toList();
  }

  /** {@return the codebook that comes with the codec, read afresh} */
  public static Codebook shipped() {
    try (InputStream in = Codebook.class.getResourceAsStream("speech.lsfc")) {
      return read(Objects.requireNonNull(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Reads a codebook that {@link #write} wrote.
   *
   * @param in left open
   * @return the codebook
   * @throws IOException with the cause, if it is no codebook, is damaged, or is of a later version
   */
  public static Codebook read(InputStream in) throws IOException {
    int checksum = Signature.CODEBOOK.read(in);
    byte[] stored = in.readNBytes(BYTES + 1);
    if (stored.length != BYTES) {
      throw new IOException(
          stored.length < BYTES
              ? "the codebook is cut short"
              : "the codebook has bytes after its end");
    }
    Codebook codebook = new Codebook(stored);
    if (codebook.checksum != checksum) {
      throw new IOException("the codebook is damaged: its checksum does not match");
    }
    return codebook;
  }

  /**
   * Stores this.
   *
   * @param out left open
   * @throws IOException if writing fails
   */
  public void write(OutputStream out) throws IOException {
    out.write(Signature.CODEBOOK.header(checksum));
    out.write(stored);
  }

  /** {@return the eight hexadecimal digits by which a stream names this codebook} */
  public String id() {
    return HexFormat.of().toHexDigits(checksum);
  }
}
