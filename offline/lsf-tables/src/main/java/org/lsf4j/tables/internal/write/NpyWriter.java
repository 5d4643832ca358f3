package org.lsf4j.tables.internal.write;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;
import org.lsf4j.tables.internal.files.Output;
import org.lsf4j.tables.internal.files.Spool;

/** A NumPy array of float64 with one frame's values in each row. A failed frame is NaN. */
final class NpyWriter implements RowWriter {
  private static final int HEADER_BYTES = 128;

  private final Output out;
  private final ByteSink sink;
  private final int columns;
  private final boolean gainFirst;

  /** The row count comes first, so what goes into a pipe waits here until the end. */
  private final @Nullable FileChannel spool;

  private long rows;

  NpyWriter(Output out, int values, boolean gainFirst) {
    this.out = out;
    this.gainFirst = gainFirst;
    columns = values + (gainFirst ? 1 : 0);
    try {
      spool = out.isFile() ? null : Spool.open();
    } catch (IOException e) {
      throw out.failure(e);
    }
    sink = new ByteSink(spool == null ? out.stream() : Channels.newOutputStream(spool));
    sink.buffer.put(header(0, columns));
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
      out.rewriteStart(header(rows, columns));
    }
  }

  @Override
  public void finish() {
    flush();
    if (spool != null) {
      try (spool) {
        spool.write(ByteBuffer.wrap(header(rows, columns)), 0);
        Channels.newInputStream(spool.position(0)).transferTo(out.stream());
        out.stream().flush();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Returns a version 1.0 header, whose length does not depend on the shape. */
  private static byte[] header(long rows, int columns) {
    String start =
        "\u0093NUMPY\1\0"
            + (char) (HEADER_BYTES - 10)
            + "\0{'descr': '<f8', 'fortran_order': False, 'shape': ("
            + rows
            + ", "
            + columns
            + "), }";
    return (start + " ".repeat(HEADER_BYTES - 1 - start.length()) + "\n").getBytes(ISO_8859_1);
  }
}
