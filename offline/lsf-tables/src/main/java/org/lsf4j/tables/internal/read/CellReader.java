package org.lsf4j.tables.internal.read;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns lines into rows of cells. Brackets are read as MATLAB, NumPy and JSON write them: one line
 * may hold several rows, and one row may be wrapped over several lines.
 */
final class CellReader {
  private static final Pattern COMMENT =
      Pattern.compile("\\s*\"?(#+|%+|//+|```)(.*)", Pattern.DOTALL);
  private static final Pattern TRAILING_COMMENT = Pattern.compile("[\\s;,\\]](?=[#%](\\s|$))");
  private static final Pattern OPENING =
      Pattern.compile(
          "\\s*+\"?(\\w++\\s*+=\\s*+)?((?:\\w++\\.)?array\\()?(?=[\\[({][\\[({\\s]*+([-+.\\d]|$))");

  private static final Pattern ACCOUNTANTS_MINUS = Pattern.compile("\\s*\"?\\([\\d.]+\\)");

  private final Lines lines;
  private final Deque<Cells> rows = new ArrayDeque<>();
  private final StringBuilder row = new StringBuilder();
  private long rowLine;
  private int depth;
  private boolean assigned;

  /** Takes the first line, which has been read, or null if there is none. */
  CellReader(Lines lines, @Nullable String first) throws IOException {
    this.lines = lines;
    if (first != null) {
      take(first);
    }
  }

  boolean ready() throws IOException {
    return !rows.isEmpty() || lines.ready();
  }

  @Nullable Cells next() throws IOException {
    while (rows.isEmpty()) {
      String line = lines.next();
      if (line == null) {
        if (!row.toString().isBlank()) {
          throw new IOException("line " + rowLine + ": a bracket is never closed");
        }
        break;
      }
      take(line);
    }
    return rows.poll();
  }

  private void take(String line) throws IOException {
    Matcher comment = COMMENT.matcher(line);
    if (comment.matches() && !line.matches("\\s*#([A-Z/0]+[!?]?[,;\t].*|N/A|[A-Z/0]+[!?])")) {
      add(Cells.split(lines.number(), comment.group(2), true));
      return;
    }
    if (line.indexOf('#') > 0 || line.indexOf('%') > 0) {
      line = TRAILING_COMMENT.splitAsStream(line).findFirst().orElse("");
    }
    Matcher opening = OPENING.matcher(line);
    if (depth > 0) {
      takeBracketed(line);
    } else if (opening.lookingAt() && !ACCOUNTANTS_MINUS.matcher(line).lookingAt()) {
      assigned = opening.group(1) != null && opening.group(2) == null;
      takeBracketed(line.substring(opening.end()));
    } else {
      add(Cells.split(lines.number(), line, false));
    }
  }

  private void takeBracketed(String text) throws IOException {
    String line = text.contains("dtype=") ? text.replaceFirst("dtype=\\w+", "") : text;
    // In single brackets a line break ends a MATLAB row, but only wraps a NumPy one.
    if (depth == 1 && (assigned || firstCell(line).equals(firstCell(row.toString())))) {
      endRow();
    }
    row.append(' ');
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if ("[({".indexOf(c) >= 0) {
        endRow();
        depth++;
      } else if (depth > 0 && "])};".indexOf(c) >= 0) {
        endRow();
        depth -= c == ';' ? 0 : 1;
      } else if (depth > 0) {
        rowLine = row.length() <= 1 ? lines.number() : rowLine;
        row.append(c);
      }
    }
    if (row.length() > Lines.MAX_LENGTH) {
      throw Lines.tooLong(rowLine);
    }
  }

  private static String firstCell(String text) {
    return text.strip().split("[\\s,]", 2)[0];
  }

  private void endRow() throws IOException {
    add(Cells.split(rowLine, row.toString(), false));
    row.setLength(0);
  }

  private void add(Cells cells) {
    if (cells.size() > 0) {
      rows.add(cells);
    }
  }
}
