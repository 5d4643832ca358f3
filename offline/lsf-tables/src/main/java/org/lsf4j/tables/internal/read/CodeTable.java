package org.lsf4j.tables.internal.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The {@code code} column of a text table. Codes are read as text, since a double holds only 53
 * bits.
 */
public final class CodeTable {
  /** The status of a frame whose code was lost, and whose LSFs are the decoder's guess. */
  public static final String CONCEALED = "CONCEALED";

  private static final int MOST_TITLE_ROWS = 100;
  private static final double[] NONE = {};

  /** Over five hours of frames. A longer gap is a typing error, not a loss. */
  private static final long LONGEST_GAP = 1_000_000;

  /**
   * A spreadsheet keeps 15 digits of a number, so a longer code that it has reformatted is rounded.
   */
  private static final int SPREADSHEET_DIGITS = 15;

  private static final Pattern WITH_DECIMALS = Pattern.compile("(\\d+)[.,]0+");
  private static final Pattern WITH_GROUPS =
      Pattern.compile("\\d{1,3}(?:([, '])\\d{3})(?:\\1\\d{3})+(?:\\.0+)?");
  private static final Pattern WITH_EXPONENT =
      Pattern.compile("\\d(?:[.,]\\d{1,30})?[eE]\\+?\\d{1,2}");

  private final CellReader reader;
  private final int bits;
  private final Deque<Entry> waiting = new ArrayDeque<>();
  private @Nullable IOException failure;
  private List<String> header = List.of();
  private int column;
  private int status = -1;
  private int frame = -1;
  private Optional<Columns> lsfColumns = Optional.empty();
  private @Nullable Cells ahead;
  private @Nullable Cells last;

  /** The cells that a row with a code must have. */
  private int leastCells;

  /** The line and the frame number of the last row; -1 before the first. */
  private long lastLine = -1;

  private long lastFrame = -1;
  private long headerLine = -1;
  private boolean doubleSpaced;

  /** What a row says of its frame. */
  public enum Kind {
    CODE,
    /** Its code is empty: the line lost it. */
    LOST,
    /** The encoder had no LSFs for it, and so sent nothing. */
    NEVER_SENT,
    /** Its code cannot be read. */
    DAMAGED
  }

  /**
   * A row's code, or why it has none.
   *
   * @param frame its number, from the frame column or else by counting
   * @param missingBefore how many rows are missing between the last one and this
   * @param lsfs those that stand beside the code, or none
   */
  @SuppressWarnings("ArrayRecordComponent") // Entries are passed on, never compared.
  public record Entry(
      String place,
      long frame,
      long missingBefore,
      Kind kind,
      String status,
      String cause,
      long code,
      double[] lsfs) {}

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
        headerLine = cells.line();
        lsfColumns = lsfColumns(cells);
        column = Columns.indexOf("code", cells);
        status = Columns.indexOf("status", cells);
        frame = Columns.indexOf("frame", cells);
        leastCells =
            1
                + Math.max(
                    Math.max(status, frame),
                    lsfColumns.map(lsf -> Collections.max(lsf.values())).orElse(0));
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

  private static Optional<Columns> lsfColumns(Cells header) {
    try {
      return Columns.named(header);
    } catch (IOException incomplete) {
      return Optional.empty();
    }
  }

  /** Returns the LSFs that stand beside the code of the last row, or none. */
  private double[] lsfsOfLastRow() {
    return last != null
            && lsfColumns.filter(columns -> columns.header().text("kind").equals("lsf")).isPresent()
            && lsfColumns.orElseThrow().read(last) instanceof Row.Values row
        ? row.values()
        : new double[0];
  }

  /**
   * Looks at up to so many rows, which {@link #next} still gives. Where frame 0 is there, it waits
   * for no other.
   */
  public List<Entry> firstRows(int most) {
    try {
      while (waiting.size() < most
          && (waiting.isEmpty() || waiting.element().frame() > 0 || reader.ready())) {
        Entry entry = read();
        if (entry == null) {
          break;
        }
        waiting.add(entry);
      }
    } catch (IOException e) {
      failure = e;
    }
    return List.copyOf(waiting);
  }

  public boolean ready() throws IOException {
    return !waiting.isEmpty() || reader.ready();
  }

  /** Returns null at the end. A failure to read comes after the rows before it. */
  public @Nullable Entry next() throws IOException {
    if (waiting.isEmpty() && failure != null) {
      throw failure;
    }
    return waiting.isEmpty() ? read() : waiting.remove();
  }

  private @Nullable Entry read() throws IOException {
    Cells cells = ahead == null ? reader.next() : ahead;
    ahead = null;
    while (cells != null && (cells.comment() || cells.texts().equals(header))) {
      lastLine = lastLine < 0 ? -1 : cells.line();
      cells = reader.next();
    }
    if (cells == null) {
      return null;
    }
    long missing = missingBefore(cells);
    lastLine = cells.line();
    last = cells;
    return entry(cells, missing);
  }

  /** Also moves on to the row's frame. The first row may have any number. */
  private long missingBefore(Cells cells) throws IOException {
    OptionalLong number = wholeNumber(cell(cells, frame));
    long missing = 0;
    if (number.isPresent() && lastLine >= 0) {
      missing = number.getAsLong() - lastFrame - 1;
    } else if (header.size() <= 1 && lastLine < 0) {
      doubleSpaced = headerLine >= 0 && cells.line() == headerLine + 2;
    } else if (header.size() <= 1 && !doubleSpaced) {
      // In a table of one column, a row with an empty code is a blank line.
      missing = Math.max(0, cells.line() - lastLine - 1);
    }
    if (missing < 0 || missing > LONGEST_GAP) {
      throw new IOException(
          "line "
              + cells.line()
              + ": frame "
              + (lastFrame + 1 + missing)
              + " follows frame "
              + lastFrame
              + "; each code depends on those before, so frames must rise, by at most "
              + LONGEST_GAP);
    }
    lastFrame = number.orElse(lastFrame + 1 + missing);
    return missing;
  }

  private static String cell(Cells cells, int index) {
    return index >= 0 && index < cells.size() ? cells.texts().get(index) : "";
  }

  private Entry entry(Cells cells, long missing) {
    String place = "line " + cells.line();
    String marked = cell(cells, status);
    String cell = cell(cells, column);
    if (Columns.FAILURES.contains(marked)) {
      return new Entry(
          place,
          lastFrame,
          missing,
          Kind.NEVER_SENT,
          marked,
          "the row is marked " + marked,
          0,
          NONE);
    }
    int width = Math.max(1, header.size());
    if (cells.size() > width) {
      return damaged(
          place, missing, "the row has " + cells.size() + " cells where the table has " + width);
    }
    if (cell.matches("(?i)|nan?|null")) {
      return new Entry(place, lastFrame, missing, Kind.LOST, CONCEALED, "", 0, NONE);
    }
    if (cells.size() < leastCells) {
      return damaged(
          place,
          missing,
          "the row has "
              + cells.size()
              + " cells where the table has "
              + width
              + ", so its code may be cut short");
    }
    OptionalLong code = wholeNumber(cell);
    if (code.isPresent() && code.getAsLong() >>> bits == 0) {
      return new Entry(
          place, lastFrame, missing, Kind.CODE, "OK", "", code.getAsLong(), lsfsOfLastRow());
    }
    boolean rounded =
        code.isEmpty()
            && (WITH_EXPONENT.matcher(cell).matches() || WITH_DECIMALS.matcher(cell).matches());
    return damaged(
        place,
        missing,
        "'"
            + cell.substring(0, Math.min(40, cell.length()))
            + (rounded
                ? "' has been rounded, as a spreadsheet does unless the column is text"
                : "' is not a whole number below 2^" + bits)
            + ", so the next few frames may be off too");
  }

  private Entry damaged(String place, long missing, String cause) {
    return new Entry(place, lastFrame, missing, Kind.DAMAGED, Row.Failed.BAD_ROW, cause, 0, NONE);
  }

  /** Reads a whole number in any form that still shows all its digits. */
  private static OptionalLong wholeNumber(String cell) {
    String digits = cell;
    Matcher decimals = WITH_DECIMALS.matcher(cell);
    // In 12,000 the zeros may be digits of the number.
    if (decimals.matches() && !cell.matches("[1-9]\\d{0,2}[.,]000")) {
      digits = decimals.group(1);
    } else if (WITH_GROUPS.matcher(cell).matches()) {
      digits = cell.replaceAll("\\.0+$|\\D", "");
    } else if (WITH_EXPONENT.matcher(cell).matches()) {
      BigDecimal number = new BigDecimal(cell.replace(',', '.'));
      digits = number.scale() < 0 ? "" : number.stripTrailingZeros().toPlainString();
    }
    boolean exact = digits.equals(cell) || digits.length() <= SPREADSHEET_DIGITS;
    return exact && digits.matches("[0-9]{1,19}") && new BigInteger(digits).bitLength() < Long.SIZE
        ? OptionalLong.of(Long.parseLong(digits))
        : OptionalLong.empty();
  }
}
