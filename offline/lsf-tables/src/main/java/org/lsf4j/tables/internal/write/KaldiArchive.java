package org.lsf4j.tables.internal.write;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.lsf4j.corpus.internal.DiskMap;
import org.lsf4j.tables.internal.files.WorkFile;

/**
 * Gathers matrices of {@code float} in any order and on any thread, and then writes them in their
 * own order as a binary Kaldi archive with its index. They wait in a hidden file beside the
 * archive.
 */
public final class KaldiArchive implements Closeable {
  private final WorkFile spool;

  /**
   * For each matrix, by its number: its key, rows and columns, then the start and length of each
   * piece in the spool.
   */
  private final DiskMap matrices = new DiskMap();

  private final AtomicLong spooled = new AtomicLong();
  private long last = -1;

  /** Takes the real path of a folder with room for the archive. */
  public KaldiArchive(Path folder) throws IOException {
    spool = WorkFile.create(folder, ".tmp");
  }

  /** Returns a writer whose {@code finish} adds the matrix. The key must hold no white space. */
  public RowWriter matrix(long number, String key, int values, boolean gainFirst) {
    return new Matrix(number, key, values, gainFirst);
  }

  public boolean isEmpty() {
    return matrices.isEmpty();
  }

  /** Writes the archive, and the index that names it by the given path. */
  public void write(OutputStream archive, String path, OutputStream index) throws IOException {
    long position = 0;
    for (long number = 0; number <= last; number++) {
      String[] words = matrices.getOrDefault("" + number, "").split(" ", -1);
      if (words.length == 1) {
        continue;
      }
      byte[] key = (words[0] + " ").getBytes(UTF_8);
      index.write((words[0] + " " + path + ":" + (position + key.length) + "\n").getBytes(UTF_8));
      byte[] header = header(Integer.parseInt(words[1]), Integer.parseInt(words[2]));
      archive.write(key);
      archive.write(header);
      position += key.length + header.length;
      for (int i = 3; i < words.length; i += 2) {
        ByteBuffer piece = ByteBuffer.allocate(Integer.parseInt(words[i + 1]));
        while (piece.hasRemaining()) {
          if (spool.channel.read(piece, Long.parseLong(words[i]) + piece.position()) < 0) {
            throw new EOFException("a temporary file was cut short");
          }
        }
        archive.write(piece.array());
        position += piece.capacity();
      }
    }
  }

  /**
   * The mark of binary data, the type, and each size after its own size. Kaldi wants no columns
   * where there are no rows.
   */
  private static byte[] header(int rows, int columns) {
    return ByteBuffer.allocate(15)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put("\0BFM ".getBytes(US_ASCII))
        .put((byte) Integer.BYTES)
        .putInt(rows)
        .put((byte) Integer.BYTES)
        .putInt(rows == 0 ? 0 : columns)
        .array();
  }

  private synchronized void add(long number, String record) {
    matrices.put("" + number, record);
    last = Math.max(last, number);
  }

  @Override
  public void close() throws IOException {
    matrices.close();
    spool.close();
  }

  private final class Matrix implements RowWriter {
    private final long number;
    private final String key;
    private final int values;
    private final boolean gainFirst;
    private final Pieces pieces = new Pieces();
    private final ByteSink sink = new ByteSink(pieces);
    private int rows;

    Matrix(long number, String key, int values, boolean gainFirst) {
      this.number = number;
      this.key = key;
      this.values = values;
      this.gainFirst = gainFirst;
    }

    @Override
    public void write(double time, String status, double gain, double @Nullable [] row) {
      if (gainFirst) {
        sink.buffer.putFloat((float) gain);
      }
      for (int i = 0; i < values; i++) {
        sink.buffer.putFloat(row == null ? Float.NaN : (float) row[i]);
      }
      rows++;
      sink.endRow();
    }

    /** Nobody reads the archive before its end. */
    @Override
    public void flush() {}

    @Override
    public void finish() {
      sink.flush();
      add(number, key + " " + rows + " " + (values + (gainFirst ? 1 : 0)) + pieces.places);
    }
  }

  /** Puts each write at the end of the spool, and notes where. */
  private final class Pieces extends OutputStream {
    final StringBuilder places = new StringBuilder();

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      long start = spooled.getAndAdd(length);
      places.append(' ').append(start).append(' ').append(length);
      for (ByteBuffer piece = ByteBuffer.wrap(bytes, offset, length); piece.hasRemaining(); ) {
        spool.channel.write(piece, start + piece.position() - offset);
      }
    }
  }
}
