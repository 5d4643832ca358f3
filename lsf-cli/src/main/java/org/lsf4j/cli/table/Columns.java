package org.lsf4j.cli.table;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Which cells of a row hold the coefficients.
 *
 * @param values their indices, in the order of the coefficients
 * @param status the index of the status, or -1
 * @param time the index of the time, or -1
 * @param count how many cells a row may have
 */
record Columns(RowReader.Content content, List<Integer> values, int status, int time, int count) {
  private static final Pattern COEFFICIENT =
      Pattern.compile(
          "(?i)(ls[fp]|isf|k|a|lpc)[ _]?[(\\[]?(\\d{1,3})[)\\]]?(?: ?[(\\[]rad[)\\]])?");
  static final Set<String> FAILURES =
      Set.of("UNSTABLE", "NOT_FINITE", "ROOTS_MISSED", Row.Failed.BAD_ROW);
  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)|x(\\.\\d)?|unnamed: \\d+(\\.\\d)?|level_\\d|\\.\\.\\.\\d|[#nit]|n[or]\\.?|id|idx|name|label|speaker|status"
              + "|(frame|row|line|file|index|count|counter|sample|utterance)s?([ _.]?(no|nr|id|idx|index|names?|number))?\\.?"
              + "|((frame|start|end)[ _.]?)?(t|times?|timestamp|start|end|seconds?|secs?|ms)([ _./]*[(\\[]?(s|ms|sec|seconds)[)\\].]?)?");

  /** Takes the columns named like a0, a1 or lsf1, lsf2, in any order, and ignores the others. */
  static Optional<Columns> named(Cells header) throws IOException {
    TreeMap<Integer, Integer> columns = new TreeMap<>();
    Set<RowReader.Content> kinds = new HashSet<>();
    int matches = 0;
    boolean hasFiltersOrLsfs =
        header.texts().stream()
            .anyMatch(name -> COEFFICIENT.matcher(name).matches() && name.matches("(?i)[al].*"));
    for (int i = 0; i < header.size(); i++) {
      Matcher name = COEFFICIENT.matcher(header.texts().get(i));
      if (name.matches() && !(name.group(1).matches("(?i)k|isf") && hasFiltersOrLsfs)) {
        columns.put(Integer.parseInt(name.group(2)), i);
        kinds.add(
            switch (name.group(1).toLowerCase(Locale.ROOT)) {
              case "lsf", "lsp" -> RowReader.Content.LSF;
              case "isf" -> RowReader.Content.ISF;
              case "k" -> RowReader.Content.REFLECTION;
              default -> RowReader.Content.LPC_FROM_A1;
            });
        matches++;
      }
    }
    int status = indexOf("status", header);
    if (matches == 0 || (matches == 1 && status < 0 && header.size() > 1)) {
      return Optional.empty();
    }
    int first = columns.firstKey();
    if (kinds.size() > 1
        || matches != columns.size()
        || first > 1
        || columns.lastKey() - first + 1 != matches) {
      throw new IOException(
          "line "
              + header.line()
              + ": the header's coefficients are mixed, repeated or incomplete");
    }
    RowReader.Content kind = kinds.iterator().next();
    RowReader.Content content =
        first == 0 && !kind.isDerived() ? RowReader.Content.LPC_FROM_A0 : kind;
    return Optional.of(
        new Columns(
            content,
            List.copyOf(columns.values()),
            status,
            indexOf("time", header),
            header.size()));
  }

  /** Takes every column but those that label the row. */
  static Columns unlabelled(Cells header) {
    List<Integer> values =
        IntStream.range(0, header.size())
            .filter(i -> !isLabel(header.texts().get(i)))
            .boxed()
            .toList();
    return new Columns(
        RowReader.Content.UNKNOWN, values, indexOf("status", header), -1, header.size());
  }

  static boolean isLabel(String name) {
    return LABEL.matcher(name).matches();
  }

  /**
   * Returns these columns for rows that start with a name which the header does not list, as R's
   * do.
   */
  Columns afterRowNames() {
    return new Columns(
        content,
        values.stream().map(i -> i + 1).toList(),
        status < 0 ? -1 : status + 1,
        time < 0 ? -1 : time + 1,
        count + 1);
  }

  static int indexOf(String wanted, Cells header) {
    return header.texts().stream()
        .map(name -> name.toLowerCase(Locale.ROOT))
        .toList()
        .indexOf(wanted);
  }

  Row read(Cells cells) {
    String place = "line " + cells.line();
    String marked = status >= 0 && status < cells.size() ? cells.texts().get(status) : "";
    double seconds =
        time >= 0 && time < cells.size()
            ? Cells.number(cells.texts().get(time)).orElse(Double.NaN)
            : Double.NaN;
    if (FAILURES.contains(marked)) {
      return new Row.Failed(place, seconds, marked, "the row is marked " + marked);
    }
    double[] numbers = new double[values.size()];
    for (int k = 0; k < numbers.length; k++) {
      int column = values.get(k);
      if (column >= cells.size() || cells.size() > count) {
        return new Row.Failed(
            place + ", column " + (Math.min(cells.size(), count) + 1),
            "the row has " + cells.size() + " cells where the table has " + count);
      }
      String cell = cells.texts().get(column);
      OptionalDouble number = Cells.number(cell);
      if (number.isEmpty()) {
        String shown = cell.length() > 40 ? cell.substring(0, 40) + "..." : cell;
        return new Row.Failed(
            place + ", column " + (column + 1),
            cell.isEmpty() ? "the cell is empty" : "'" + shown + "' is not a number");
      }
      numbers[k] = number.getAsDouble();
    }
    return new Row.Values(place, seconds, numbers);
  }
}
