package org.lsf4j.frontend.audio.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.lsf4j.frontend.audio.internal.pcm.Bytes;

/** Reads a header piece by piece, within a limit on its size. */
final class HeaderInput {
  /** Room for cover art. What is not needed is skipped, so it takes no memory. */
  static final long MAX_BYTES = 64 << 20;

  private final Bytes in;
  private final String format;
  private long position;

  HeaderInput(Bytes in, String format) {
    this.in = in;
    this.format = format;
  }

  long position() {
    return position;
  }

  ByteBuffer read(int count, ByteOrder order) throws IOException {
    checkRoom(count);
    byte[] bytes = in.readNBytes(count);
    advance(bytes.length, count);
    return ByteBuffer.wrap(bytes).order(order);
  }

  String text(int count) throws IOException {
    return new String(read(count, ByteOrder.BIG_ENDIAN).array(), ISO_8859_1);
  }

  long unsignedInt(ByteOrder order) throws IOException {
    return Integer.toUnsignedLong(read(4, order).getInt());
  }

  void skip(long count) throws IOException {
    checkRoom(count);
    advance(in.skip(count), count);
  }

  private void advance(long got, long wanted) throws IOException {
    position += got;
    if (got < wanted) {
      throw new IOException("the file ends inside its " + format + " header, at byte " + position);
    }
  }

  /** Reads a chunk of at least {@code least} bytes, and keeps its first {@code most}. */
  ByteBuffer chunk(long size, int least, int most, ByteOrder order) throws IOException {
    if (size < least) {
      throw damaged("a chunk has " + size + " bytes where " + least + " are needed");
    }
    checkRoom(size);
    ByteBuffer start = read((int) Math.min(size, most), order);
    skip(size - start.capacity() + size % 2);
    return start;
  }

  IOException damaged(String cause) {
    return new IOException(
        "the " + format + " header is damaged near byte " + position + ": " + cause);
  }

  private void checkRoom(long count) throws IOException {
    if (count > MAX_BYTES - position) {
      throw damaged("it claims " + count + " more bytes, and the limit is 64 MiB");
    }
  }
}
