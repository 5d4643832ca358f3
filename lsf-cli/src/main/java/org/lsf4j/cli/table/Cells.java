package org.lsf4j.cli.table;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/**
 * The cells of one row of text, without empty ones at the end.
 *
 * @param line where the row starts
 * @param comment whether the line is a comment, which may still name the columns
 */
record Cells(long line, List<String> texts, boolean comment) {
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern SPACED_DECIMAL_COMMAS =
      Pattern.compile("(?:[-+]?\\d++(?:,\\d++)?+(?:[eE][-+]?\\d++)?+(?: ++|$)){2,200}+");

  /** Splits at the first of semicolon, tab, bar, comma and space that the text uses. */
  static Cells split(long line, String text, boolean comment) {
    int end = text.length();
    while (end > 0 && " \t;,|".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    String row = text.substring(text.startsWith("|") && end > 0 ? 1 : 0, end);
    boolean spaced =
        row.strip().indexOf(' ') > 0 && SPACED_DECIMAL_COMMAS.matcher(row.strip()).matches();
    List<String> cells = List.of();
    for (char delimiter : (spaced ? "" : ";\t|,").toCharArray()) {
      if (cells.size() < 2 && row.strip().indexOf(delimiter) >= 0) {
        cells = splitOutsideQuotes(row, delimiter);
      }
    }
    if (cells.size() < 2) {
      cells = splitOutsideQuotes(SPACES.matcher(row.strip()).replaceAll(" "), ' ');
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return new Cells(line, cells, comment);
  }

  private static List<String> splitOutsideQuotes(String row, char delimiter) {
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i <= row.length(); i++) {
      if (i == row.length() || (row.charAt(i) == delimiter && !quoted)) {
        String cell = row.substring(start, i).strip();
        boolean inQuotes =
            cell.length() > 1
                && "\"'".indexOf(cell.charAt(0)) >= 0
                && cell.endsWith(cell.substring(0, 1));
        cells.add(inQuotes ? cell.substring(1, cell.length() - 1).strip() : cell);
        start = i + 1;
      } else if (row.charAt(i) == '"') {
        quoted = !quoted;
      }
    }
    return cells;
  }

  /** Reads a decimal number with a point or a comma, NaN or an infinity. */
  static OptionalDouble number(String cell) {
    String plain = cell.replace(',', '.').replace('D', 'e');
    if (!plain.isEmpty() && plain.chars().allMatch(c -> c <= '9' ? c > '*' : (c | 32) == 'e')) {
      try {
        return OptionalDouble.of(NumberInput.parseDouble(plain, true));
      } catch (NumberFormatException e) {
        return OptionalDouble.empty();
      }
    }
    return cell.matches("(?i)[-+]?(nan|na|inf|infinity)")
        ? OptionalDouble.of(Double.NaN)
        : OptionalDouble.empty();
  }

  int size() {
    return texts.size();
  }

  long numbers() {
    return texts.stream().filter(cell -> number(cell).isPresent()).count();
  }

  /** Tells a row with a typing error from a title or a header. */
  boolean mostlyNumbers() {
    long filled = texts.stream().filter(cell -> !cell.isEmpty()).count();
    return 2 * numbers() + (number(texts.get(0)).isPresent() ? 1 : 0) > filled;
  }
}
