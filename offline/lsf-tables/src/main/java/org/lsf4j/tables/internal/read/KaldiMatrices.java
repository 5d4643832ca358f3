package org.lsf4j.tables.internal.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lsf4j.tables.internal.describe.Description;

/** Reads the uncompressed matrices of a Kaldi archive. Each follows its key and a space. */
public final class KaldiMatrices {
  private static final Pattern START = Pattern.compile("[^\\s\\x00]+ (\\x00B|\\s*\\[\\s*[\n\\]])");
  private static final Pattern WITH_OFFSET = Pattern.compile("(?s)(.+):(\\d{1,18})");
  private static final int LONGEST_KEY = 4096;

  /** The mark of binary data, the type, and each size after its own size. */
  private static final int HEADER_BYTES = 15;

  private KaldiMatrices() {}

  /** Where a matrix starts. */
  record Place(Path archive, long offset) {
    static Optional<Place> of(Path name) {
      Matcher parts = WITH_OFFSET.matcher(name.toString());
      return parts.matches() && !Files.exists(name)
          ? Optional.of(new Place(Path.of(parts.group(1)), Long.parseLong(parts.group(2))))
          : Optional.empty();
    }

    InputStream open() throws IOException {
      return new BufferedInputStream(
          Channels.newInputStream(FileChannel.open(archive).position(offset)));
    }
  }

  private record Shape(int rows, int columns, int bytes) {
    long size() {
      return (long) rows * columns * bytes;
    }
  }

  public static boolean isArchive(Path file) {
    try (InputStream in =
        Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
      return START.matcher(new String(in.readNBytes(LONGEST_KEY), ISO_8859_1)).lookingAt();
    } catch (IOException e) {
      return false;
    }
  }

  public static void list(Path archive, BiConsumer<String, Path> matrices) throws IOException {
    for (long at = 0, size = Files.size(archive); at < size; ) {
      try (InputStream in = new Place(archive, at).open()) {
        byte[] word = new Until(in, ' ').readNBytes(LONGEST_KEY);
        String key = new String(word, UTF_8).strip();
        at += word.length + 1;
        if (key.isEmpty() && at > size) {
          return;
        }
        long start = at;
        try {
          if (key.isEmpty() || key.contains("\ufffd")) {
            throw new IOException("its key is empty, or not UTF-8");
          }
          at +=
              isBinary(in)
                  ? HEADER_BYTES + shape(in).size()
                  : new Until(in, ']').transferTo(OutputStream.nullOutputStream()) + 1;
          if (at > size) {
            throw new IOException("it is cut short");
          }
        } catch (IOException e) {
          throw new IOException(
              "the matrix " + key.substring(0, Math.min(80, key.length())) + ": " + e.getMessage(),
              e);
        }
        matrices.accept(key, Path.of(archive + ":" + start));
      }
    }
  }

  private static boolean isBinary(InputStream in) throws IOException {
    in.mark(1);
    boolean binary = in.read() == 0;
    in.reset();
    return binary;
  }

  private static Shape shape(InputStream in) throws IOException {
    ByteBuffer header = ByteBuffer.wrap(in.readNBytes(HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
    String text = new String(header.array(), ISO_8859_1);
    if (text.startsWith("\0BCM")) {
      throw new IOException(
          "it is compressed, which LSFs do not survive; write it with Kaldi's compression off");
    } else if (!text.matches("(?s)\\x00B[FD]M \\x04.{4}\\x04.{4}")
        || header.getInt(6) < 0
        || header.getInt(11) < 0
        || header.getInt(11) > Cells.MAX_COUNT) {
      throw new IOException(
          "it is damaged, or no matrix of float or double with a frame in each row");
    }
    return new Shape(
        header.getInt(6), header.getInt(11), text.charAt(2) == 'F' ? Float.BYTES : Double.BYTES);
  }

  /** Takes a stream at a matrix, and our record of its archive. */
  static RowReader reader(InputStream in, Description record) throws IOException {
    if (!isBinary(in)) {
      if (!new String(new Until(in, '[').readNBytes(LONGEST_KEY), ISO_8859_1).isBlank()) {
        throw new IOException("no Kaldi matrix starts there");
      }
      return RowReader.open(new Until(in, ']'));
    }
    Shape shape = shape(in);
    // Kaldi gives no columns to a matrix with no rows.
    int columns =
        shape.rows > 0
            ? shape.columns
            : record.count("values").orElse(0) + (record.flag("gainColumn") ? 1 : 0);
    return new BinaryReader(in, columns, shape.bytes, ByteOrder.LITTLE_ENDIAN, shape.rows) {
      @Override
      boolean endsTheFile() {
        return false;
      }
    };
  }

  /** The bytes before a delimiter, which is taken too. */
  private static final class Until extends InputStream {
    private final InputStream in;
    private final char delimiter;
    private boolean ended;

    Until(InputStream in, char delimiter) {
      this.in = in;
      this.delimiter = delimiter;
    }

    @Override
    public int read() throws IOException {
      int next = ended ? -1 : in.read();
      ended = next < 0 || next == delimiter;
      return ended ? -1 : next;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      return super.read(bytes, offset, length);
    }

    @Override
    public int available() {
      return ended ? 0 : 1;
    }
  }
}
