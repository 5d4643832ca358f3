package org.lsf4j.corpus.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a list that say something, in UTF-8 or, after a byte order mark, UTF-16. The list
 * may be gzipped.
 */
public final class ListLines implements Closeable {
  private static final int MOST_CHARACTERS = 1 << 20;

  private static final int GZIP = 0x1f8b;

  private final Path file;
  private final Reader reader;
  private long number;
  private boolean afterReturn;

  /** A line with no space around it. */
  public record Line(String place, String text) {}

  ListLines(Path file, InputStream stream) throws IOException {
    this.file = file;
    BufferedInputStream in = new BufferedInputStream(stream);
    in = firstBytes(in) == GZIP ? new BufferedInputStream(new GZIPInputStream(in)) : in;
    int start = firstBytes(in);
    reader =
        new BufferedReader(
            new InputStreamReader(
                in, start == 0xfffe || start == 0xfeff ? StandardCharsets.UTF_16 : UTF_8));
  }

  private static int firstBytes(InputStream in) throws IOException {
    in.mark(2);
    int start = in.read() << 8 | in.read();
    in.reset();
    return start;
  }

  public static ListLines open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("a folder, not a list");
    }
    // Unlike a channel's stream, a FileInputStream copes with named pipes.
    InputStream in =
        Files.exists(file) && !Files.isRegularFile(file)
            ? new FileInputStream(file.toFile())
            : Files.newInputStream(file);
    return new ListLines(file, in);
  }

  /**
   * Returns null at the end. Blank lines, a spreadsheet's empty rows and comments are passed over.
   */
  public @Nullable Line next() throws IOException {
    for (String text = read(); text != null; text = read()) {
      if (!text.chars().allMatch(c -> c == ',' || c == ';')
          && !text.equals("#")
          && !text.startsWith("# ")) {
        return new Line(file + ": line " + number, text);
      }
    }
    return null;
  }

  private @Nullable String read() throws IOException {
    number++;
    StringBuilder line = new StringBuilder();
    for (int c = reader.read(); c >= 0; c = reader.read()) {
      boolean secondHalfOfBreak = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (c == 0 || line.length() > MOST_CHARACTERS) {
        throw new IOException(
            "line "
                + number
                + ": "
                + (c == 0
                    ? "binary data, not a list"
                    : "over the limit of " + MOST_CHARACTERS + " characters"));
      } else if (c == '\r' || (c == '\n' && !secondHalfOfBreak)) {
        return line.toString().strip();
      } else if (c != '\n' && c != '\ufeff' && c != 0x1a) {
        line.append((char) c);
      }
    }
    return line.isEmpty() ? null : line.toString().strip();
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
