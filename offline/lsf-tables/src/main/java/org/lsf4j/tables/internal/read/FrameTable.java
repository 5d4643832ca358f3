package org.lsf4j.tables.internal.read;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.tables.Kind;
import org.lsf4j.tables.TableOptions.Setting;
import org.lsf4j.tables.TableProblem;
import org.lsf4j.tables.TableProblem.Reason;
import org.lsf4j.tables.internal.describe.Description;

/**
 * The rows of a table in its own kind and unit, without their labels and with their {@link
 * Conventions} undone.
 */
public final class FrameTable {
  /** This many rows are looked at to tell labels from values, if they have arrived. */
  private static final int SAMPLE_ROWS = 9;

  /** An index and a time may stand before a filter's leading 1. */
  private static final int LEADING_CELLS = 3;

  public final Kind kind;
  public final int order;

  private final RowReader reader;
  private final TableInput table;
  private final Conventions conventions;
  private final Deque<Row> ahead = new ArrayDeque<>();
  private final int labels;
  private final int gains;
  private final boolean hasLead;
  private @Nullable IOException failure;
  private boolean warnedOfLead;
  private boolean inspected;

  /** With no kind, the rows tell. */
  FrameTable(RowReader reader, TableInput table, @Nullable Kind known) throws IOException {
    this.reader = reader;
    this.table = table;
    Description said = table.description;
    boolean isSptk = said.format().sptkBytes() > 0;
    if (known == null && isSptk) {
      throw new TableProblem(
          Reason.NOT_SAID,
          "an SPTK stream does not say what it holds: give ",
          Setting.KIND,
          " and ",
          Setting.ORDER);
    }
    readAhead(SAMPLE_ROWS);
    double one = said.has("scale") ? said.number("scale") : 1;
    kind =
        known != null
            ? known
            : said.flag("negated") || said.flag("noLeadingOne") || leadsWith(one)
                ? Kind.LPC
                : Kind.LSF;
    String lead = said.text(RowReader.LEAD);
    conventions =
        new Conventions(
            kind == Kind.LPC,
            said.flag("noLeadingOne") || lead.equals("absent") || isSptk,
            said.flag("gainColumn"),
            one,
            said.count("order"));
    boolean named = reader.header().has("kind");
    boolean open = reader.header().fields().isEmpty() && !isSptk && !table.isOnRecord;
    boolean column =
        open
            && reader.width() == 1
            && conventions.order().orElse(0) != (conventions.leadsWithOne() ? -1 : 1);
    int width = column ? joinColumn() : reader.width();
    if (open && kind == Kind.LSF) {
      new Signs(sample()).refuseTransposed();
    }
    labels = open ? new Labels(sample(), width, conventions).count() : 0;
    if (labels > 0) {
      table.warnings.accept(
          new TableProblem(
              Reason.SUSPECT,
              "the first "
                  + (labels == 1 ? "column is" : labels + " columns are")
                  + " taken as an index or a time, and left out"));
    }
    gains = isSptk || (conventions.gainFirst() && !named) ? 1 : 0;
    // After a gain, or under a header that counts from a1 as MATLAB does, the 1 may be there or
    // not.
    boolean optional = gains == 1 || lead.equals("optional");
    boolean startsWithOne =
        labels + gains < width
            && sample().stream().limit(1).anyMatch(row -> row[labels + gains] == one);
    hasLead = conventions.leadsWithOne() && (!optional || startsWithOne || table.isOnRecord);
    order = width - labels - gains - (hasLead ? 1 : 0);
    if (order < 1 || order > LsfSolver.MAX_ORDER) {
      throw new IOException(
          "its rows have order "
              + order
              + "; the limits are 1 and 128"
              + (order < 1 ? "" : ", so if each frame is a column, transpose it"));
    }
    inspect(sample());
    if (conventions.order().orElse(order) != order) {
      String fact = "its rows have order " + order + ", not " + conventions.order().getAsInt();
      throw order == conventions.order().getAsInt() + 1 && gains == 0 && !named
          ? new TableProblem(
              Reason.SUSPECT, fact + "; if the first column is a gain, give ", Setting.GAIN_FIRST)
          : new IOException(fact);
    }
  }

  private boolean leadsWith(double one) {
    List<double[]> rows =
        sample().stream()
            .filter(row -> Arrays.stream(row).allMatch(Double::isFinite))
            .limit(reader.width() == 1 ? 1 : 2)
            .toList();
    return !rows.isEmpty()
        && IntStream.range(0, Math.min(LEADING_CELLS, reader.width()))
            .anyMatch(column -> rows.stream().allMatch(row -> row[column] == one));
  }

  /** Looks once at the first good rows of LSFs that we have no record of. */
  private void inspect(List<double[]> rows) throws IOException {
    if (inspected || kind != Kind.LSF || table.isOnRecord) {
      return;
    }
    Signs signs = new Signs(rows.stream().map(this::values).toList());
    inspected = !signs.isEmpty();
    boolean bare = table.sourceOfKind().isEmpty();
    if (bare) {
      signs.refuseOtherKinds();
    }
    if (bare && gains == 0 && conventions.order().isEmpty()) {
      signs.gainInFront().ifPresent(table.warnings);
    }
    if (!table.description.has("unit")) {
      signs.requireRadians();
    }
  }

  /** Returns the p values at the end of a row. */
  private double[] values(double[] cells) {
    double[] values = new double[order];
    Arrays.setAll(values, k -> cells[cells.length - order + k] / conventions.one());
    return values;
  }

  /** A failure to read comes after the rows before it. */
  private void readAhead(int rows) throws IOException {
    try {
      while (ahead.size() < rows && (ahead.isEmpty() || reader.ready())) {
        Row row = reader.next();
        if (row == null) {
          return;
        }
        ahead.add(row);
      }
    } catch (IOException e) {
      if (ahead.isEmpty()) {
        throw e;
      }
      failure = e;
    }
  }

  private List<double[]> sample() {
    return ahead.stream()
        .filter(Row.Values.class::isInstance)
        .map(row -> ((Row.Values) row).values())
        .toList();
  }

  /** Takes a table one number wide as a single frame, and returns its width. */
  private int joinColumn() throws IOException {
    for (Row row = read();
        row != null;
        row = ahead.size() > LsfSolver.MAX_ORDER + 2 ? null : read()) {
      ahead.add(row);
    }
    double[] values = sample().stream().mapToDouble(row -> row[0]).toArray();
    boolean bare = !conventions.leadsWithOne() || conventions.gainFirst();
    boolean plausible =
        bare
            || (values.length > 0
                && values[0] == conventions.one()
                && Arrays.stream(values).filter(x -> x == conventions.one()).count() == 1);
    if (values.length < Math.max(2, ahead.size())
        || values.length > LsfSolver.MAX_ORDER + 2
        || !plausible) {
      throw new IOException(
          "one number on each line, which is not one filter from its 1 on; a frame must be a row, so transpose it");
    }
    Row joined = new Row.Values(ahead.element().place(), values);
    ahead.clear();
    ahead.add(joined);
    return values.length;
  }

  private @Nullable Row read() throws IOException {
    if (failure != null) {
      throw failure;
    }
    return reader.next();
  }

  public boolean ready() throws IOException {
    return !ahead.isEmpty() || reader.ready();
  }

  /** Returns the next row, whose values are [a0..ap] or p others, or null at the end. */
  @Nullable Row next() throws IOException {
    Row row = ahead.isEmpty() ? read() : ahead.remove();
    if (!(row instanceof Row.Values numbers)) {
      return row;
    }
    double[] cells = numbers.values();
    double gain = gains == 1 ? cells[labels] : numbers.gain();
    inspect(Collections.singletonList(cells));
    double[] values = values(cells);
    if (kind != Kind.LPC) {
      return new Row.Values(row.place(), row.time(), numbers.frame(), gain, values);
    }
    double[] a = new double[order + 1];
    double sign = table.description.flag("negated") ? -1 : 1;
    Arrays.setAll(
        a,
        k ->
            k > 0 ? sign * values[k - 1] : hasLead ? cells[labels + gains] / conventions.one() : 1);
    if (a[0] != 1 && Double.isFinite(a[0]) && !warnedOfLead) {
      warnedOfLead = true;
      table.warnings.accept(
          new TableProblem(
              Reason.SUSPECT,
              row.place() + " starts with " + a[0] + ", not 1, and is divided by it; see ",
              Setting.NO_LEADING_ONE,
              ", ",
              Setting.GAIN_FIRST,
              " and ",
              Setting.SCALE));
    }
    return new Row.Values(row.place(), row.time(), numbers.frame(), gain, a);
  }
}
