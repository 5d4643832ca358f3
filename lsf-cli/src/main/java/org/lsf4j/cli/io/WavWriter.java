package org.lsf4j.cli.io;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Writes mono 16-bit WAV as the samples come, which Java Sound cannot. On a pipe, or past 4 GiB,
 * the header says that the length is unknown. Failures to write are unchecked.
 */
public final class WavWriter {
  private static final int HEADER_BYTES = 44;
  private static final long UNKNOWN = 0xffff_ffffL;

  private final Output out;
  private final int rate;
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private long dataBytes;

  public WavWriter(Output out, int rate) {
    this.out = out;
    this.rate = rate;
    pending.writeBytes(header(UNKNOWN).array());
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
      out.rewriteStart(header(dataBytes).array());
    }
  }

  private ByteBuffer header(long size) {
    ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    header.put("RIFF".getBytes(US_ASCII)).putInt((int) Math.min(UNKNOWN, size + HEADER_BYTES - 8));
    // The format chunk: its size, PCM, one channel, the rate, bytes a second, bytes and bits a
    // sample.
    header.put("WAVEfmt ".getBytes(US_ASCII)).putInt(16).putShort((short) 1).putShort((short) 1);
    header
        .putInt(rate)
        .putInt(rate * Short.BYTES)
        .putShort((short) Short.BYTES)
        .putShort((short) Short.SIZE);
    return header.put("data".getBytes(US_ASCII)).putInt((int) Math.min(UNKNOWN, size)).flip();
  }
}
