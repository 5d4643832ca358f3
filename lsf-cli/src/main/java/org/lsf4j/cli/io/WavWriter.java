package org.lsf4j.cli.io;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Writes mono WAV as the samples come, which Java Sound cannot. On a pipe, or past 4 GiB, the
 * header says that the length is unknown. Failures to write are unchecked.
 */
public final class WavWriter {
  private static final long UNKNOWN = 0xffff_ffffL;

  private final Output out;
  private final int rate;
  private final int sampleBytes;
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private long dataBytes;

  private WavWriter(Output out, int rate, int sampleBytes) {
    this.out = out;
    this.rate = rate;
    this.sampleBytes = sampleBytes;
    pending.writeBytes(header(UNKNOWN));
  }

  public static WavWriter ofShorts(Output out, int rate) {
    return new WavWriter(out, rate, Short.BYTES);
  }

  public static WavWriter ofFloats(Output out, int rate) {
    return new WavWriter(out, rate, Float.BYTES);
  }

  public void write(float[] samples, int offset, int count) {
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * count).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asFloatBuffer().put(samples, offset, count);
    pending.writeBytes(bytes.array());
    dataBytes += bytes.capacity();
    if (pending.size() >= 1 << 16) {
      out.drain(pending);
    }
  }

  public void write(short[] pcm, int count) {
    for (int i = 0; i < count; i++) {
      pending.write(pcm[i]);
      pending.write(pcm[i] >> Byte.SIZE);
    }
    dataBytes += (long) Short.BYTES * count;
    out.drain(pending);
  }

  public void finish() {
    out.drain(pending);
    if (out.isFile()) {
      out.rewriteStart(header(dataBytes));
    }
  }

  private byte[] header(long size) {
    boolean floats = sampleBytes == Float.BYTES;
    ByteBuffer header = ByteBuffer.allocate(floats ? 58 : 44).order(ByteOrder.LITTLE_ENDIAN);
    header
        .put("RIFF".getBytes(US_ASCII))
        .putInt((int) Math.min(UNKNOWN, size + header.capacity() - 8));
    // The chunk's size, the coding, one channel, the rate, bytes a second, bytes and bits a sample.
    header
        .put("WAVEfmt ".getBytes(US_ASCII))
        .putInt(floats ? 18 : 16)
        .putShort((short) (floats ? 3 : 1));
    header.putShort((short) 1).putInt(rate).putInt(rate * sampleBytes);
    header.putShort((short) sampleBytes).putShort((short) (Byte.SIZE * sampleBytes));
    if (floats) {
      // Any coding but PCM also states the size of its extension, and its samples.
      header
          .putShort((short) 0)
          .put("fact".getBytes(US_ASCII))
          .putInt(4)
          .putInt((int) (size / sampleBytes));
    }
    return header.put("data".getBytes(US_ASCII)).putInt((int) Math.min(UNKNOWN, size)).array();
  }
}
