package org.lsf4j.frontend.audio;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/** WAV, RIFX and RF64. Java Sound lacks the last two, and reads an unfinished WAV as empty. */
final class WavHeader {
  private static final int PROBE_BYTES = 1 << 16;
  private static final int PCM = 1;
  private static final int FLOAT = 3;
  private static final int A_LAW = 6;
  private static final int MU_LAW = 7;
  private static final int EXTENSIBLE = 0xfffe;

  private WavHeader() {}

  static PcmStream read(InputStream in) throws IOException {
    HeaderInput header = new HeaderInput(in, "WAV");
    ByteOrder order =
        header.text(4).equals("RIFX") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    long fileSize = header.unsignedInt(order) + 8;
    if (!header.text(4).equals("WAVE")) {
      throw new NotAudioException("a RIFF file that is not WAV audio");
    }
    ByteBuffer format = null;
    long longSize = 0;
    while (true) {
      String name = header.text(4);
      long size = header.unsignedInt(order);
      switch (name) {
        case "fmt " -> format = header.chunk(size, 16, 40, order);
        case "ds64" -> longSize = header.chunk(size, 16, 16, order).getLong(8);
        case "data" -> {
          if (format == null) {
            throw header.damaged("the samples come before their format");
          }
          boolean unfinished =
              size == 0 && (fileSize <= header.position() || isPlaceholder(fileSize - 8));
          long stated = unfinished || isPlaceholder(size) ? PcmStream.UNKNOWN : size;
          return describe(in, format, longSize > 0 ? longSize : stated);
        }
        default -> header.skip(size + size % 2);
      }
    }
  }

  /** Writers that cannot seek back put a size near 2^31 or 2^32. */
  private static boolean isPlaceholder(long size) {
    return Math.abs(size - (1L << 31)) < 1 << 17 || size > (1L << 32) - (1 << 17);
  }

  private static PcmStream describe(InputStream in, ByteBuffer format, long size)
      throws IOException {
    int channels = format.getChar(2);
    int frameBytes = format.getChar(12);
    int bits = format.getChar(14);
    int bytes = channels == 0 ? 2 : Math.max(frameBytes / channels, (bits + 7) / 8);
    boolean extensible = format.getChar(0) == EXTENSIBLE && format.capacity() >= 26;
    int tag = format.getChar(extensible ? 24 : 0);
    Coding coding =
        switch (tag) {
          case PCM -> integers(in, format, bytes, extensible ? format.getChar(18) : bits);
          case FLOAT -> Coding.floating(bytes);
          case A_LAW -> Coding.A_LAW;
          case MU_LAW -> Coding.MU_LAW;
          default ->
              throw new IOException(
                  "WAV compression 0x%04x is not supported; convert it: ffmpeg -i IN OUT.wav"
                      .formatted(tag));
        };
    long frames = size < 0 ? PcmStream.UNKNOWN : size / Math.max(1, channels * coding.bytes);
    long rate = Integer.toUnsignedLong(format.getInt(4));
    return PcmStream.checked(in, coding, format.order(), channels, rate, frames);
  }

  /** Unused bits belong at the bottom of a sample, but some writers leave them at the top. */
  private static boolean usesLowBytes(InputStream in, ByteOrder order) throws IOException {
    in.mark(PROBE_BYTES);
    ByteBuffer samples = ByteBuffer.wrap(in.readNBytes(PROBE_BYTES)).order(order);
    in.reset();
    return IntStream.range(0, samples.capacity() / 4)
        .anyMatch(i -> (byte) samples.getInt(4 * i) != 0);
  }

  private static Coding integers(InputStream in, ByteBuffer format, int bytes, int bits)
      throws IOException {
    if (bytes == 4
        && bits == 24
        && (format.getChar(0) == PCM || usesLowBytes(in, format.order()))) {
      return Coding.LOW_24_IN_32;
    }
    return bytes == 1 ? Coding.UNSIGNED_8 : Coding.signed(bytes);
  }
}
