package org.lsf4j.tables.internal.read;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lsf4j.tables.internal.describe.Description;

/** A table in text: finds where titles and the header end, and how wide the rows are. */
final class TextTable implements RowReader {
  /** Without a header, this many rows vote on the width, so that one bad row cannot set it. */
  private static final int VOTERS = 9;

  private final CellReader reader;
  private final Deque<Cells> ahead = new ArrayDeque<>();
  private final Columns columns;
  private List<String> header = List.of();

  TextTable(Lines lines, @Nullable String firstLine) throws IOException {
    reader = new CellReader(lines, firstLine);
    columns = readStart();
  }

  private Columns readStart() throws IOException {
    Optional<Columns> named = Optional.empty();
    Cells lastText = null;
    for (Cells cells = reader.next(); cells != null; cells = reader.next()) {
      boolean data = named.isPresent() ? cells.hasNumber() : cells.mostlyNumbers();
      refuseScreenDisplay(cells);
      if (data && !cells.comment() && !countsFromZero(cells)) {
        ahead.add(cells);
        if (named.isEmpty()) {
          return guess(lastText);
        }
        return hasRowNames(named.get().count(), vote()) ? named.get().afterRowNames() : named.get();
      }
      Optional<Columns> candidate = Columns.named(cells);
      if (candidate.isPresent() && !(cells.comment() && isProse(cells, candidate.get()))) {
        named = candidate;
        header = cells.texts();
      }
      lastText = cells.comment() ? lastText : cells;
    }
    return named.orElseThrow(() -> new IOException("there is no row of numbers in it"));
  }

  private static boolean isProse(Cells cells, Columns columns) {
    return cells.texts().stream()
            .filter(name -> name.matches("(?i)frame|time|index|status|gain"))
            .count()
        != cells.size() - columns.values().size();
  }

  private static void refuseScreenDisplay(Cells cells) throws IOException {
    if (String.join(" ", cells.texts()).matches("Columns \\d+ through \\d+:?|1\\.0e[-+]\\d+ \\*")) {
      throw new IOException(
          "line " + cells.line() + ": MATLAB's display splits and scales rows; use writematrix");
    }
  }

  /** pandas names columns 0, 1, 2, after the names of its indexes. No filter starts so. */
  private static boolean countsFromZero(Cells cells) {
    int first = (int) cells.texts().stream().takeWhile(Columns::isLabel).count();
    return cells.size() > Math.max(1, first)
        && IntStream.range(first, cells.size())
            .allMatch(i -> cells.texts().get(i).equals(Integer.toString(i - first)));
  }

  /** R writes no name above its row names, which are never the same twice and never fractions. */
  private boolean hasRowNames(int names, int width) {
    List<String> firsts = ahead.stream().map(row -> row.texts().get(0)).toList();
    return width == names + 1
        && firsts.stream().distinct().count() == firsts.size()
        && firsts.stream().allMatch(cell -> cell.matches("\\d+") || Cells.number(cell).isEmpty())
        && (firsts.size() > 1
            || !firsts.get(0).equals("1")
            || Cells.number(ahead.element().texts().get(1)).orElse(0) == 1);
  }

  /** Returns the width of most of the first rows. */
  private int vote() throws IOException {
    while (ahead.size() < VOTERS && reader.ready()) {
      Cells cells = nextData();
      if (cells == null) {
        break;
      }
      ahead.add(cells);
    }
    List<Integer> widths = ahead.stream().map(Cells::size).toList();
    return Collections.max(widths, Comparator.comparing(w -> Collections.frequency(widths, w)));
  }

  private Columns guess(@Nullable Cells lastText) throws IOException {
    int width = vote();
    if (lastText != null && hasRowNames(lastText.size(), width)) {
      header = lastText.texts();
      return Columns.unlabelled(lastText).afterRowNames();
    }
    if (lastText != null && lastText.size() == width) {
      header = lastText.texts();
      return withoutNames(Columns.unlabelled(lastText));
    }
    // Cells that hold no number in any row are a spreadsheet's margin, or names.
    int margin = 0;
    while (margin < width && hasNoNumber(margin)) {
      margin++;
    }
    return new Columns(
        Description.NONE, IntStream.range(margin, width).boxed().toList(), Map.of(), width);
  }

  private Columns withoutNames(Columns all) {
    return new Columns(
        all.header(),
        all.values().stream().dropWhile(this::hasNoNumber).toList(),
        all.others(),
        all.count());
  }

  private boolean hasNoNumber(int column) {
    return ahead.stream()
        .allMatch(
            row ->
                column < row.size()
                    && (row.texts().get(column).isEmpty()
                        || (ahead.size() > 1 && Cells.number(row.texts().get(column)).isEmpty())));
  }

  private @Nullable Cells nextData() throws IOException {
    Cells cells = reader.next();
    while (cells != null && (cells.comment() || cells.texts().equals(header))) {
      cells = reader.next();
    }
    return cells;
  }

  @Override
  public int width() {
    return columns.values().size();
  }

  @Override
  public Description header() {
    return columns.header();
  }

  @Override
  public boolean hasColumn(String name) {
    return columns.others().containsKey(name);
  }

  @Override
  public @Nullable Row next() throws IOException {
    Cells cells = ahead.isEmpty() ? nextData() : ahead.poll();
    return cells == null ? null : columns.read(cells);
  }

  @Override
  public boolean ready() throws IOException {
    return !ahead.isEmpty() || reader.ready();
  }
}
