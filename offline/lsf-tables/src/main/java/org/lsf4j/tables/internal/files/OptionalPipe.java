package org.lsf4j.tables.internal.files;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** An output stream that drops what is written once the pipe's reader has closed it. */
final class OptionalPipe extends FilterOutputStream {
  private boolean readerLeft;

  OptionalPipe(OutputStream out) {
    super(out);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      if (!readerLeft) {
        out.write(bytes, offset, length);
      }
    } catch (IOException e) {
      readerLeft = Failure.meansClosedPipe(e);
      if (!readerLeft) {
        throw e;
      }
    }
  }
}
