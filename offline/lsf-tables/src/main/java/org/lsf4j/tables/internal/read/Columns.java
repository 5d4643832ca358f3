package org.lsf4j.tables.internal.read;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lsf4j.tables.Kind;
import org.lsf4j.tables.internal.describe.Description;

/**
 * Which cells of a row hold the coefficients.
 *
 * @param values their indices, in the order of the coefficients
 * @param others the index of each column of {@link #OTHERS} that the table has
 * @param count how many cells a row may have
 */
record Columns(Description header, List<Integer> values, Map<String, Integer> others, int count) {
  private static final List<String> OTHERS = List.of("status", "time", "frame", "gain", "code");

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
    Set<Kind> kinds = new HashSet<>();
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
              case "lsf", "lsp" -> Kind.LSF;
              case "isf" -> Kind.ISF;
              case "k" -> Kind.REFLECTION;
              default -> Kind.LPC;
            });
        matches++;
      }
    }
    int status = indexOf("status", header);
    if (matches == 0 && status >= 0 && (indexOf("c0", header) >= 0 || indexOf("b1", header) >= 0)) {
      throw new IOException(
          "it holds "
              + (indexOf("c0", header) >= 0 ? "cepstra" : "formants")
              + ", not filters or LSFs");
    }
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
    Description content =
        Description.NONE
            .with("kind", kinds.iterator().next())
            .with(RowReader.LEAD, first == 0 ? "present" : "optional");
    return Optional.of(
        new Columns(content, List.copyOf(columns.values()), find(OTHERS, header), header.size()));
  }

  /** Takes every column but those that label the row. */
  static Columns unlabelled(Cells header) {
    List<Integer> values =
        IntStream.range(0, header.size())
            .filter(i -> !isLabel(header.texts().get(i)))
            .boxed()
            .toList();
    return new Columns(Description.NONE, values, find(List.of("status"), header), header.size());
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
        header,
        values.stream().map(i -> i + 1).toList(),
        others.entrySet().stream()
            .collect(Collectors.toMap(Map.Entry::getKey, other -> other.getValue() + 1)),
        count + 1);
  }

  static int indexOf(String wanted, Cells header) {
    return header.texts().stream()
        .map(name -> name.toLowerCase(Locale.ROOT))
        .toList()
        .indexOf(wanted);
  }

  private static Map<String, Integer> find(List<String> names, Cells header) {
    return names.stream()
        .filter(name -> indexOf(name, header) >= 0)
        .collect(Collectors.toMap(name -> name, name -> indexOf(name, header)));
  }

  private String cell(String name, Cells cells) {
    int column = others.getOrDefault(name, cells.size());
    return column < cells.size() ? cells.texts().get(column) : "";
  }

  private double number(String name, Cells cells) {
    String cell = cell(name, cells);
    return cell.isEmpty() ? Double.NaN : Cells.number(cell).orElse(Double.NaN);
  }

  Row read(Cells cells) {
    String place = "line " + cells.line();
    String marked = cell("status", cells);
    double seconds = number("time", cells);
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
    return new Row.Values(place, seconds, number("frame", cells), number("gain", cells), numbers);
  }
}
