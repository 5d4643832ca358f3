package org.lsf4j.cli.table;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lsf4j.core.LsfSolver;

/**
 * The rows of a table as filters or LSFs, without their labels and with their {@link Conventions}
 * undone.
 */
public final class FrameTable {
  /** This many rows are looked at to tell labels from values, if they have arrived. */
  private static final int SAMPLE_ROWS = 9;

  private final RowReader reader;
  private final Conventions conventions;
  private final Consumer<String> warnings;
  private final Deque<Row> ahead = new ArrayDeque<>();
  private final int labels;
  private final int gains;
  private final boolean hasLead;
  private final int order;
  private @Nullable IOException failure;
  private boolean warnedOfLead;

  public FrameTable(RowReader reader, Conventions conventions, Consumer<String> warnings)
      throws IOException {
    this.reader = reader;
    this.conventions = conventions;
    this.warnings = warnings;
    RowReader.Content content = reader.content();
    boolean named =
        content != RowReader.Content.UNKNOWN && content != RowReader.Content.NO_LEADING_ONE;
    if (named && conventions.holdsLsf() != content.isDerived()) {
      throw new IOException("its header says that it holds " + content.noun + " already");
    }
    boolean open =
        content == RowReader.Content.UNKNOWN && !conventions.isSptk() && !conventions.isDescribed();
    readAhead(SAMPLE_ROWS);
    boolean column =
        open
            && reader.width() == 1
            && conventions.order().orElse(0)
                != (conventions.holdsLsf() || conventions.noLeadingOne() ? 1 : -1);
    int width = column ? joinColumn() : reader.width();
    labels = open ? new Labels(sample(), width, conventions).count() : 0;
    if (labels > 0) {
      warnings.accept(
          "the first "
              + (labels == 1 ? "column is" : labels + " columns are")
              + " taken as an index or a time, and left out");
    }
    gains = conventions.isSptk() || (conventions.gainFirst() && !named) ? 1 : 0;
    // After a gain, or under a header that counts from a1 as MATLAB does, the 1 may be there or
    // not.
    boolean optional = gains == 1 || content == RowReader.Content.LPC_FROM_A1;
    boolean startsWithOne =
        labels + gains < width
            && sample().stream().limit(1).anyMatch(row -> row[labels + gains] == 1);
    hasLead =
        !conventions.holdsLsf()
            && !conventions.isSptk()
            && !conventions.noLeadingOne()
            && content != RowReader.Content.NO_LEADING_ONE
            && (!optional || startsWithOne || conventions.isDescribed());
    order = width - labels - gains - (hasLead ? 1 : 0);
    if (order < 1 || order > LsfSolver.MAX_ORDER) {
      throw new IOException("its rows have order " + order + "; the limits are 1 and 128");
    }
    if (conventions.order().orElse(order) != order) {
      throw new IOException(
          "its rows have order " + order + ", not " + conventions.order().getAsInt());
    }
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
    boolean bare = conventions.holdsLsf() || conventions.noLeadingOne() || conventions.gainFirst();
    boolean plausible =
        bare
            || (values.length > 0
                && values[0] == 1
                && Arrays.stream(values).filter(x -> x == 1).count() == 1);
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

  public int order() {
    return order;
  }

  /**
   * Returns the values of the first few rows that have arrived, if they are LSFs. Call it before
   * {@link #next}.
   */
  List<double[]> firstLsfs() {
    return sample().stream()
        .map(row -> Arrays.copyOfRange(row, labels + gains, row.length))
        .toList();
  }

  public boolean ready() throws IOException {
    return !ahead.isEmpty() || reader.ready();
  }

  /** Returns the next row, whose values are [a0..ap] or p LSFs, or null at the end. */
  public @Nullable Row next() throws IOException {
    Row row = ahead.isEmpty() ? read() : ahead.remove();
    if (!(row instanceof Row.Values numbers)) {
      return row;
    }
    double[] cells = numbers.values();
    double gain = gains == 1 ? cells[labels] : numbers.gain();
    if (conventions.holdsLsf()) {
      return new Row.Values(
          row.place(),
          row.time(),
          numbers.frame(),
          gain,
          Arrays.copyOfRange(cells, labels + gains, cells.length));
    }
    double[] a = new double[order + 1];
    a[0] = hasLead ? cells[labels + gains] : 1;
    for (int k = 1; k <= order; k++) {
      a[k] = (conventions.negate() ? -1 : 1) * cells[cells.length - 1 - order + k];
    }
    if (a[0] != 1 && Double.isFinite(a[0]) && !warnedOfLead) {
      warnedOfLead = true;
      warnings.accept(
          row.place()
              + " starts with "
              + a[0]
              + ", not 1, and is divided by it; see --no-leading-one and --gain-first");
    }
    return new Row.Values(row.place(), row.time(), numbers.frame(), gain, a);
  }
}
