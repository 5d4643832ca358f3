package org.lsf4j.frontend.audio.internal.pcm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * An input that can be looked into before it is consumed. It never waits for more than is asked.
 */
public final class Bytes extends InputStream {
  private static final int USUAL_SIZE = 1 << 16;

  private final InputStream in;
  private byte[] buffer = new byte[USUAL_SIZE];
  private int start;
  private int end;
  private long position;
  private boolean ended;

  public Bytes(InputStream in) {
    this.in = in;
  }

  /** Waits until so many bytes can be seen, and returns false if the input ends first. */
  public boolean has(int count) throws IOException {
    while (end - start < count && !ended) {
      if (count > buffer.length - start || start == end) {
        byte[] target =
            count > buffer.length ? new byte[Math.max(count, 2 * buffer.length)] : buffer;
        System.arraycopy(buffer, start, target, 0, end - start);
        buffer = target;
        end -= start;
        start = 0;
      }
      int read = in.read(buffer, end, buffer.length - end);
      ended = read < 0;
      end += Math.max(0, read);
    }
    return end - start >= count;
  }

  /**
   * Takes in what has already arrived, up to about so many bytes, and returns how many can be seen.
   */
  public int gather(int count) throws IOException {
    while (seen() < count && !ended && in.available() > 0) {
      has(seen() + 1);
    }
    return seen();
  }

  public int seen() {
    return end - start;
  }

  /** Returns how many bytes have been consumed. */
  public long position() {
    return position;
  }

  /** Returns a byte that can be seen, unsigned. */
  public int at(int offset) {
    return buffer[start + offset] & 0xff;
  }

  /** Returns the bytes that can be seen. It is good until the next call that takes in more. */
  public ByteBuffer view(ByteOrder order) {
    return ByteBuffer.wrap(buffer, start, seen()).slice().order(order);
  }

  /** Returns as characters the bytes of a range that can be seen. */
  public String text(int offset, int count) {
    int from = Math.min(offset, seen());
    return new String(buffer, start + from, Math.min(count, seen() - from), ISO_8859_1);
  }

  public boolean matches(int offset, String text) throws IOException {
    return has(offset + text.length()) && text(offset, text.length()).equals(text);
  }

  public byte[] copy(int offset, int count) {
    return Arrays.copyOfRange(buffer, start + offset, start + offset + count);
  }

  /** Consumes bytes that can be seen. */
  public void drop(int count) {
    start += count;
    position += count;
  }

  /** Skips fewer than asked only at the end. */
  @Override
  public long skip(long count) throws IOException {
    long left = count;
    while (left > 0 && has(1)) {
      int part = (int) Math.min(left, seen());
      drop(part);
      left -= part;
    }
    return count - left;
  }

  @Override
  public int read() throws IOException {
    int value = has(1) ? at(0) : -1;
    skip(1);
    return value;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (length > 0 && !has(1)) {
      return -1;
    }
    int count = Math.min(length, seen());
    System.arraycopy(buffer, start, bytes, offset, count);
    drop(count);
    return count;
  }

  @Override
  public int available() throws IOException {
    return seen() > 0 || ended ? seen() : in.available();
  }
}
