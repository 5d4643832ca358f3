package org.lsf4j.cli.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/** A NumPy array of float64 with one frame's values in each row. A failed frame is NaN. */
public final class NpyWriter implements RowWriter {
  private final FileChannel file;
  private final ByteSink sink;
  private final int columns;
  private long rows;

  /** Sets up for a file, since the row count goes into the header at the end. */
  public NpyWriter(FileChannel file, int columns) {
    this.file = file;
    this.columns = columns;
    sink = new ByteSink(Channels.newOutputStream(file));
    sink.buffer.put(Npy.header(0, columns));
  }

  @Override
  public void write(double key, String status, double gain, double @Nullable [] values) {
    for (int i = 0; i < columns; i++) {
      sink.buffer.putDouble(values == null ? Double.NaN : values[i]);
    }
    rows++;
    sink.endRow();
  }

  @Override
  public void flush() {
    sink.flush();
  }

  @Override
  public void finish() {
    flush();
    try {
      file.write(ByteBuffer.wrap(Npy.header(rows, columns)), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
