package org.lsf4j.tables.internal.read;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.IOException;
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
  /** Room for order 128, with labels and other columns beside it. */
  static final int MAX_COUNT = 4096;

  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern SPACED_DECIMAL_COMMAS =
      Pattern.compile("(?:[-+]?\\d++(?:,\\d++)?+(?:[eE][-+]?\\d++)?+(?: ++|$)){2,200}+");

  /** Tries semicolon, tab, bar, comma and space in turn, and prefers a split that gives numbers. */
  static Cells split(long line, String text, boolean comment) throws IOException {
    int end = text.length();
    while (end > 0 && " \t;,|".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    String row = text.substring(text.startsWith("|") && end > 0 ? 1 : 0, end);
    String bare = row.strip();
    boolean spaced = bare.indexOf(' ') > 0 && SPACED_DECIMAL_COMMAS.matcher(bare).matches();
    List<String> cells = List.of();
    for (char delimiter : (spaced ? "" : ";\t|,").toCharArray()) {
      if (bare.indexOf(delimiter) >= 0) {
        List<String> candidate = splitOutsideQuotes(row, delimiter);
        if (cells.size() < 2 || (!mostlyNumbers(cells) && mostlyNumbers(candidate))) {
          cells = candidate;
        }
      }
    }
    if (cells.size() < 2) {
      cells = splitOutsideQuotes(SPACES.matcher(bare).replaceAll(" "), ' ');
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    if (cells.size() > MAX_COUNT && !comment) {
      throw new IOException(
          "line " + line + ": over the limit of " + MAX_COUNT + " cells; a frame must be a row");
    }
    return new Cells(line, cells, comment);
  }

  private static List<String> splitOutsideQuotes(String row, char delimiter) {
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i <= row.length() && cells.size() <= MAX_COUNT; i++) {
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

  boolean hasNumber() {
    return texts.stream().anyMatch(cell -> number(cell).isPresent());
  }

  /** Tells a row with a typing error from a title or a header. */
  boolean mostlyNumbers() {
    return mostlyNumbers(texts);
  }

  private static boolean mostlyNumbers(List<String> texts) {
    long filled = texts.stream().filter(cell -> !cell.isEmpty()).count();
    long numbers = texts.stream().filter(cell -> number(cell).isPresent()).count();
    return 2 * numbers + (number(texts.get(0)).isPresent() ? 1 : 0) > filled;
  }
}
