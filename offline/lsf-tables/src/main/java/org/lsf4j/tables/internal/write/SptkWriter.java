package org.lsf4j.tables.internal.write;

import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** SPTK's stream: the gain, then p values, in little-endian floats. A failed frame is NaN. */
public final class SptkWriter implements RowWriter {
  private final ByteSink sink;
  private final int order;
  private final int bytes;
  private final boolean gainFirst;

  /** Sets up for floats of 4 or 8 bytes. A cepstrum has no gain first, since c0 stands for it. */
  public SptkWriter(OutputStream out, int order, int bytes, boolean gainFirst) {
    this.gainFirst = gainFirst;
    sink = new ByteSink(out);
    this.order = order;
    this.bytes = bytes;
  }

  @Override
  public void write(double key, String status, double gain, double @Nullable [] values) {
    if (gainFirst) {
      put(gain);
    }
    for (int i = 0; i < order; i++) {
      // A filter's leading 1 is left out.
      put(values == null ? Double.NaN : values[values.length - order + i]);
    }
    sink.endRow();
  }

  private void put(double value) {
    if (bytes == Float.BYTES) {
      sink.buffer.putFloat((float) value);
    } else {
      sink.buffer.putDouble(value);
    }
  }

  @Override
  public void flush() {
    sink.flush();
  }
}
