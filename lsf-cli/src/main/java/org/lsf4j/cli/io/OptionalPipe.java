package org.lsf4j.cli.io;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** A stream whose reader may leave. What is written from then on is dropped. */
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
