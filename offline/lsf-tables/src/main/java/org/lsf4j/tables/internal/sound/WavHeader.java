package org.lsf4j.tables.internal.sound;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * The header of a mono WAV file, whose length does not depend on that of the samples.
 *
 * @param sampleBytes 2 for PCM, 4 for float
 * @param comment in ASCII. With one, the header also has room to become RF64's.
 */
record WavHeader(int rate, int sampleBytes, String comment) {
  private static final long UNKNOWN = 0xffff_ffffL;
  private static final int SIZES_BYTES = 28;

  byte[] forUnknownLength() {
    return bytes(UNKNOWN, false);
  }

  byte[] forLength(long dataBytes) {
    return bytes(
        dataBytes, !comment.isEmpty() && dataBytes + forUnknownLength().length - 8 >= UNKNOWN);
  }

  private byte[] bytes(long size, boolean rf64) {
    boolean floats = sampleBytes == Float.BYTES;
    byte[] text = Arrays.copyOf(comment.getBytes(US_ASCII), (comment.length() + 2) & ~1);
    int length = (floats ? 58 : 44) + (comment.isEmpty() ? 0 : 8 + SIZES_BYTES + 20 + text.length);
    ByteBuffer header = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    chunk(header, rf64 ? "RF64" : "RIFF", size + length - 8).put("WAVE".getBytes(US_ASCII));
    if (rf64) {
      chunk(header, "ds64", SIZES_BYTES)
          .putLong(size + length - 8)
          .putLong(size)
          .putLong(size / sampleBytes)
          .putInt(0);
    } else if (!comment.isEmpty()) {
      chunk(header, "JUNK", SIZES_BYTES).put(new byte[SIZES_BYTES]);
    }
    // The coding, one channel, the rate, bytes a second, and the bytes and bits of a sample.
    chunk(header, "fmt ", floats ? 18 : 16).putShort((short) (floats ? 3 : 1));
    header.putShort((short) 1).putInt(rate).putInt(rate * sampleBytes);
    header.putShort((short) sampleBytes).putShort((short) (Byte.SIZE * sampleBytes));
    if (floats) {
      // Any coding but PCM also states the size of its extension, and its samples.
      chunk(header.putShort((short) 0), "fact", 4)
          .putInt((int) Math.min(UNKNOWN, size / sampleBytes));
    }
    if (!comment.isEmpty()) {
      chunk(header, "LIST", 12L + text.length).put("INFO".getBytes(US_ASCII));
      chunk(header, "ICMT", text.length).put(text);
    }
    return chunk(header, "data", rf64 ? UNKNOWN : size).array();
  }

  private static ByteBuffer chunk(ByteBuffer header, String name, long size) {
    return header.put(name.getBytes(US_ASCII)).putInt((int) Math.min(UNKNOWN, size));
  }
}
