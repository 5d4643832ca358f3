package org.lsf4j.tables.internal.sound;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.lsf4j.tables.internal.files.Output;

/**
 * Writes mono WAV as the samples come, which Java Sound cannot. On a pipe the header says that the
 * length is unknown. Past 4 GiB it says the same, unless the file has a comment; that kind becomes
 * RF64. Failures to write are unchecked.
 */
public final class WavWriter {

  private final Output out;
  private final WavHeader header;
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private long dataBytes;

  private WavWriter(Output out, int rate, int sampleBytes, String comment) {
    this.out = out;
    header = new WavHeader(rate, sampleBytes, comment);
    pending.writeBytes(header.forUnknownLength());
  }

  public static WavWriter ofShorts(Output out, int rate) {
    return new WavWriter(out, rate, Short.BYTES, "");
  }

  public static WavWriter ofFloats(Output out, int rate) {
    return ofFloats(out, rate, "");
  }

  /** Takes a comment in ASCII, or an empty one for none. */
  public static WavWriter ofFloats(Output out, int rate, String comment) {
    return new WavWriter(out, rate, Float.BYTES, comment);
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
      out.rewriteStart(header.forLength(dataBytes));
    }
  }
}
