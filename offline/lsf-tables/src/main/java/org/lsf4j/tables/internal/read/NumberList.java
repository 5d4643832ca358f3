package org.lsf4j.tables.internal.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** One row or one column of numbers, as text or as a NumPy array. */
public final class NumberList {
  /**
   * One row of these may stand above the numbers. Anything else there could be a mistyped number.
   */
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(?!(nan?|inf(inity)?|null|none)$)(\\p{L}[\\p{L}_]*(\\^?\\d+)?( \\p{L}+)*)?");

  private NumberList() {}

  /** Returns their texts, with decimal points. More than the most are refused at once. */
  public static List<String> read(InputStream in, int most) throws IOException {
    BufferedInputStream buffered = new BufferedInputStream(in);
    String start = Lines.peek(buffered);
    List<String> numbers = new ArrayList<>();
    int rows = 0;
    if (Npy.MAGIC.startsWith(start) && !start.isEmpty()) {
      RowReader array = Npy.reader(buffered);
      for (Row row = array.next(); row instanceof Row.Values values; row = array.next()) {
        append(
            Arrays.stream(values.values()).mapToObj(Double::toString).toList(),
            row.place(),
            ++rows,
            numbers,
            most);
      }
      return numbers;
    }
    Lines lines = new Lines(buffered, start);
    CellReader reader = new CellReader(lines, lines.next());
    long lastLine = 0;
    boolean headed = false;
    for (Cells cells = reader.next(); cells != null; cells = reader.next()) {
      if ((headed || rows > 0)
          && cells.size() == 1
          && !cells.comment()
          && cells.line() > lastLine + 1) {
        throw new IOException(
            "line "
                + (lastLine + 1)
                + " is empty, so a number may be missing; fill it or remove it");
      }
      lastLine = cells.line();
      if (cells.comment()) {
        continue;
      }
      if (!headed
          && rows == 0
          && cells.texts().stream().allMatch(cell -> NAME.matcher(cell).matches())) {
        headed = true;
      } else {
        append(
            cells.texts().stream()
                .dropWhile(String::isEmpty)
                .map(cell -> cell.replace(',', '.'))
                .toList(),
            "line " + cells.line(),
            ++rows,
            numbers,
            most);
      }
    }
    return numbers;
  }

  private static void append(
      List<String> cells, String place, int rows, List<String> numbers, int most)
      throws IOException {
    for (String cell : cells) {
      if (!Double.isFinite(Cells.number(cell).orElse(Double.NaN))) {
        throw new IOException(
            place
                + ": '"
                + cell.substring(0, Math.min(40, cell.length()))
                + "' is not a finite number");
      }
    }
    numbers.addAll(cells);
    if (rows > 1 && numbers.size() > rows) {
      throw new IOException(place + ": the numbers must stand in one row or in one column");
    }
    if (numbers.size() > most) {
      throw new IOException(place + ": over the limit of " + most + " numbers");
    }
  }
}
