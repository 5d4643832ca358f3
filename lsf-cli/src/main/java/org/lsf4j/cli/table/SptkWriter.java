package org.lsf4j.cli.table;

import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** SPTK's stream: the gain, then p values, in little-endian floats. A failed frame is NaN. */
public final class SptkWriter implements RowWriter {
  private final ByteSink sink;
  private final int order;
  private final int bytes;

  /** Sets up for floats of 4 or 8 bytes. */
  public SptkWriter(OutputStream out, int order, int bytes) {
    sink = new ByteSink(out);
    this.order = order;
    this.bytes = bytes;
  }

  @Override
  public void write(double key, String status, double gain, double @Nullable [] values) {
    put(gain);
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
