package org.lsf4j.tables.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A buffer in front of an output stream, with no locking. */
final class ByteSink {
  /** The most that one row can take. */
  private static final int ROW_BYTES = 1 << 13;

  final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
  private final OutputStream out;

  ByteSink(OutputStream out) {
    this.out = out;
  }

  void endRow() {
    if (buffer.remaining() < ROW_BYTES) {
      flush();
    }
  }

  void flush() {
    try {
      out.write(buffer.array(), 0, buffer.position());
      out.flush();
      buffer.clear();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
