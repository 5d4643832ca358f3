package org.lsf4j.tables.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lsf4j.tables.TableOptions;
import org.lsf4j.tables.TableProblem;

/** Rows of floats of 4 or 8 bytes. */
class BinaryReader implements RowReader {
  static final long UNTIL_END = -1;

  private final InputStream in;
  private final int width;
  private final int bytes;
  private final ByteOrder order;
  private final long rows;
  private long row;

  BinaryReader(InputStream in, int width, int bytes, ByteOrder order, long rows) {
    this.in = in;
    this.width = width;
    this.bytes = bytes;
    this.order = order;
    this.rows = rows;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public @Nullable Row next() throws IOException {
    if (row == rows) {
      if (endsTheFile() && in.read() >= 0) {
        throw new IOException("more data follows the array's " + rows + " rows, and is not read");
      }
      return null;
    }
    byte[] data = in.readNBytes(width * bytes);
    if (data.length == 0 && rows == UNTIL_END) {
      if (row == 0) {
        throw new IOException("the file is empty");
      }
      return null;
    }
    if (data.length < width * bytes) {
      String fact =
          "frame %s is cut short: it has %s of %s bytes".formatted(row, data.length, width * bytes);
      throw rows == UNTIL_END
          ? new TableProblem(
              TableProblem.Reason.SUSPECT,
              fact + "; check ",
              TableOptions.Setting.ORDER,
              " and ",
              TableOptions.Setting.FORMAT)
          : new IOException(fact);
    }
    ByteBuffer buffer = ByteBuffer.wrap(data).order(order);
    double[] values = new double[width];
    Arrays.setAll(values, i -> bytes == 4 ? buffer.getFloat(4 * i) : buffer.getDouble(8 * i));
    return new Row.Values("frame " + row++, values);
  }

  @Override
  public boolean ready() throws IOException {
    return in.available() > 0;
  }

  boolean endsTheFile() {
    return true;
  }
}
