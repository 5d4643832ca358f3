package org.lsf4j.corpus.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A map of texts whose entries lie in a temporary file once they are many, so that a note on each
 * file of a large corpus costs under 50 bytes of heap. Entries cannot be removed. Going through
 * them takes them in the order of their keys, and holds all the keys meanwhile. It is safe on any
 * thread.
 */
@SuppressWarnings("exports") // Callers compile without JSpecify.
public final class DiskMap extends AbstractMap<String, String> implements AutoCloseable {
  private static final int MOST_BUFFERED = 1 << 18;
  private static final int HEADER_BYTES = 2 * Integer.BYTES;

  /** The records: two lengths, a key and a value. The latest are still in the buffer. */
  private @Nullable FileChannel file;

  private long inFile;
  private ByteBuffer buffer = ByteBuffer.allocate(1 << 10);

  /** A hash table with open addressing. A position is one too high, so that 0 is an empty slot. */
  private long[] positions = new long[16];

  private int[] hashes = new int[16];
  private int size;

  /** Starts empty. */
  public DiskMap() {}

  @Override
  public synchronized int size() {
    return size;
  }

  @Override
  public boolean containsKey(Object key) {
    return get(key) != null;
  }

  @Override
  public synchronized @Nullable String get(Object key) {
    long position = key instanceof String text ? positions[slot(text)] : 0;
    return position == 0 ? null : text(position - 1, false);
  }

  @Override
  public synchronized @Nullable String put(String key, String value) {
    int slot = slot(key);
    String old = positions[slot] == 0 ? null : text(positions[slot] - 1, false);
    positions[slot] = append(key.getBytes(UTF_8), value.getBytes(UTF_8)) + 1;
    hashes[slot] = hash(key);
    if (old == null && 4L * ++size > 3L * positions.length) {
      grow();
    }
    return old;
  }

  private static int hash(String key) {
    int mixed = key.hashCode() * 0x9e3779b9;
    return mixed ^ mixed >>> 15;
  }

  /** Returns the key's slot, or the empty one where it would go. */
  private int slot(String key) {
    int hash = hash(key);
    int slot = hash & (positions.length - 1);
    while (positions[slot] != 0
        && (hashes[slot] != hash || !text(positions[slot] - 1, true).equals(key))) {
      slot = (slot + 1) & (positions.length - 1);
    }
    return slot;
  }

  private void grow() {
    long[] oldPositions = positions;
    int[] oldHashes = hashes;
    positions = new long[2 * oldPositions.length];
    hashes = new int[positions.length];
    for (int old = 0; old < oldPositions.length; old++) {
      if (oldPositions[old] != 0) {
        int slot = oldHashes[old] & (positions.length - 1);
        while (positions[slot] != 0) {
          slot = (slot + 1) & (positions.length - 1);
        }
        positions[slot] = oldPositions[old];
        hashes[slot] = oldHashes[old];
      }
    }
  }

  private long append(byte[] key, byte[] value) {
    int length = HEADER_BYTES + key.length + value.length;
    if (buffer.position() + length > MOST_BUFFERED) {
      spill();
    }
    if (buffer.remaining() < length) {
      buffer = ByteBuffer.allocate(2 * (buffer.position() + length)).put(buffer.flip());
    }
    long position = inFile + buffer.position();
    buffer.putInt(key.length).putInt(value.length).put(key).put(value);
    return position;
  }

  private void spill() {
    try {
      if (file == null) {
        file =
            FileChannel.open(
                Files.createTempFile("lsf4j-", ".map"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      for (buffer.flip(); buffer.hasRemaining(); ) {
        inFile += file.write(buffer, inFile);
      }
      buffer.clear();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String text(long position, boolean ofKey) {
    ByteBuffer header = ByteBuffer.wrap(bytes(position, HEADER_BYTES));
    int keyLength = header.getInt();
    return new String(
        ofKey
            ? bytes(position + HEADER_BYTES, keyLength)
            : bytes(position + HEADER_BYTES + keyLength, header.getInt()),
        UTF_8);
  }

  private byte[] bytes(long position, int length) {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    if (position >= inFile) {
      buffer.get((int) (position - inFile), bytes.array());
      return bytes.array();
    }
    try {
      while (bytes.hasRemaining()) {
        if (Objects.requireNonNull(file).read(bytes, position + bytes.position()) < 0) {
          throw new EOFException("a temporary file was cut short");
        }
      }
      return bytes.array();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** {@return the keys, sorted} */
  public synchronized List<String> sortedKeys() {
    return Arrays.stream(positions)
        .filter(position -> position != 0)
        .mapToObj(position -> text(position - 1, true))
        .sorted()
        .toList();
  }

  @Override
  public Set<Map.Entry<String, String>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Map.Entry<String, String>> iterator() {
        return sortedKeys().stream()
            .map(key -> Map.entry(key, Objects.requireNonNull(get(key))))
            .iterator();
      }

      @Override
      public int size() {
        return DiskMap.this.size();
      }
    };
  }

  /** Frees the file. Otherwise it goes when this is garbage, or when the JVM ends. */
  @Override
  public synchronized void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
