package org.lsf4j.cli.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@code code} column of a text table. Codes are read as text, since a double holds only 53
 * bits.
 */
public final class CodeTable {
  private static final String MARKED = "the row is marked ";
  private static final int MOST_TITLE_ROWS = 100;

  private final CellReader reader;
  private final int bits;
  private List<String> header = List.of();
  private int column;
  private int status = -1;
  private @Nullable Cells ahead;

  /**
   * A row's code, or why it has none.
   *
   * @param code of use only with the status OK
   */
  public record Entry(String place, String status, String cause, long code) {
    /** Tells whether a code that the encoder sent may be lost here. */
    public boolean isLost() {
      return status.equals(Row.Failed.BAD_ROW) && !cause.startsWith(MARKED);
    }
  }

  /** Reads up to the header. A single column of numbers needs none. */
  public CodeTable(InputStream in, int bits) throws IOException {
    this.bits = bits;
    BufferedInputStream buffered = new BufferedInputStream(in);
    Lines lines = new Lines(buffered, Lines.peek(buffered));
    reader = new CellReader(lines, lines.next());
    for (int rows = 0; rows < MOST_TITLE_ROWS; rows++) {
      Cells cells = reader.next();
      if (cells == null) {
        break;
      }
      if (Columns.indexOf("code", cells) >= 0
          && (cells.size() == 1
              || Columns.indexOf("frame", cells) >= 0
              || !(cells.comment() || cells.hasNumber()))) {
        header = cells.texts();
        column = Columns.indexOf("code", cells);
        status = Columns.indexOf("status", cells);
        return;
      }
      if (!cells.comment() && cells.mostlyNumbers()) {
        if (cells.size() > 1) {
          break;
        }
        ahead = cells;
        return;
      }
    }
    throw new IOException("it has no column named code");
  }

  public boolean ready() throws IOException {
    return reader.ready();
  }

  /** Returns null at the end. */
  public @Nullable Entry next() throws IOException {
    Cells cells = ahead == null ? reader.next() : ahead;
    ahead = null;
    while (cells != null && (cells.comment() || cells.texts().equals(header))) {
      cells = reader.next();
    }
    return cells == null ? null : entry(cells);
  }

  private Entry entry(Cells cells) {
    String place = "line " + cells.line();
    String marked = status >= 0 && status < cells.size() ? cells.texts().get(status) : "";
    if (Columns.FAILURES.contains(marked)) {
      return new Entry(place, marked, MARKED + marked, 0);
    }
    if (cells.size() > Math.max(1, header.size())) {
      return new Entry(
          place,
          Row.Failed.BAD_ROW,
          "the row has "
              + cells.size()
              + " cells where the table has "
              + Math.max(1, header.size()),
          0);
    }
    // A spreadsheet may add a point and zeros, but then has rounded any more than 15 digits.
    String cell =
        column < cells.size()
            ? cells.texts().get(column).replaceFirst("^(\\d{1,15})[.,]0$", "$1")
            : "";
    if (!cell.matches("[0-9]{1,19}") || new BigInteger(cell).bitLength() > bits) {
      return new Entry(
          place,
          Row.Failed.BAD_ROW,
          "'"
              + cell.substring(0, Math.min(40, cell.length()))
              + "' is not a whole number below 2^"
              + bits
              + ", so the next few frames may be off too",
          0);
    }
    return new Entry(place, "OK", "", Long.parseLong(cell));
  }
}
