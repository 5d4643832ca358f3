package org.lsf4j.cli.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Output;

/** A NumPy array of float64 with one frame's values in each row. A failed frame is NaN. */
public final class NpyWriter implements RowWriter {
  private final Output out;
  private final ByteSink sink;
  private final int columns;
  private final boolean gainFirst;

  /** The row count comes first, so what goes into a pipe waits here until the end. */
  private final @Nullable FileChannel spool;

  private long rows;

  public NpyWriter(Output out, int values, boolean gainFirst) {
    this.out = out;
    this.gainFirst = gainFirst;
    columns = values + (gainFirst ? 1 : 0);
    try {
      spool = out.isFile() ? null : Spool.open();
    } catch (IOException e) {
      throw out.failure(e);
    }
    sink = new ByteSink(spool == null ? out.stream() : Channels.newOutputStream(spool));
    sink.buffer.put(Npy.header(0, columns));
  }

  @Override
  public void write(double key, String status, double gain, double @Nullable [] values) {
    if (gainFirst) {
      sink.buffer.putDouble(gain);
    }
    for (int i = gainFirst ? 1 : 0; i < columns; i++) {
      sink.buffer.putDouble(values == null ? Double.NaN : values[gainFirst ? i - 1 : i]);
    }
    rows++;
    sink.endRow();
  }

  @Override
  public void flush() {
    sink.flush();
    if (spool == null) {
      out.rewriteStart(Npy.header(rows, columns));
    }
  }

  @Override
  public void finish() {
    flush();
    if (spool != null) {
      try (spool) {
        spool.write(ByteBuffer.wrap(Npy.header(rows, columns)), 0);
        Channels.newInputStream(spool.position(0)).transferTo(out.stream());
        out.stream().flush();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
