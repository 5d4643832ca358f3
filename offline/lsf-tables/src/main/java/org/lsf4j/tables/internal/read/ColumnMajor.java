package org.lsf4j.tables.internal.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;

/** Gives the bytes of a matrix row by row, from a file that holds it column by column. */
final class ColumnMajor extends InputStream {
  private static final int BLOCK_ROWS = 1024;

  private final FileChannel file;
  private final long rows;
  private final int columns;
  private final int bytes;
  private long row;
  private InputStream block = InputStream.nullInputStream();

  /** Takes the size of a value in bytes. */
  ColumnMajor(FileChannel file, long rows, int columns, int bytes) throws IOException {
    if (file.size() / columns / bytes != rows) {
      throw new IOException(
          "it holds "
              + file.size() / bytes
              + " values, not the "
              + rows
              + " times "
              + columns
              + " that its header states");
    }
    this.file = file;
    this.rows = rows;
    this.columns = columns;
    this.bytes = bytes;
  }

  @Override
  public int read() throws IOException {
    if (block.available() == 0 && row < rows) {
      int count = (int) Math.min(BLOCK_ROWS, rows - row);
      byte[] turned = new byte[count * columns * bytes];
      for (int column = 0; column < columns; column++) {
        byte[] part =
            Channels.newInputStream(file.position((column * rows + row) * bytes))
                .readNBytes(count * bytes);
        for (int i = 0; i < count; i++) {
          System.arraycopy(part, i * bytes, turned, (i * columns + column) * bytes, bytes);
        }
      }
      row += count;
      block = new ByteArrayInputStream(turned);
    }
    if (row == rows) {
      file.close();
    }
    return block.read();
  }

  @Override
  public int read(byte[] out, int offset, int length) throws IOException {
    int first = length == 0 ? 0 : read();
    if (length == 0 || first < 0) {
      return first;
    }
    out[offset] = (byte) first;
    return 1 + block.readNBytes(out, offset + 1, length - 1);
  }

  @Override
  public int available() throws IOException {
    return row < rows ? 1 : block.available();
  }
}
