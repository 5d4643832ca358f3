package org.lsf4j.cli;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.table.Row;
import org.lsf4j.cli.table.RowReader;
import org.lsf4j.core.LsfSolver;

/** The rows of a table as filters or LSFs, with the conventions of {@link TableFlags} undone. */
final class FrameTable {
  private final Input input;
  private final RowReader reader;
  private final boolean negate;
  private final boolean holdsLsf;
  private final int skipped;
  private final boolean hasLead;
  private final int order;
  private @Nullable Row first;
  private boolean warnedOfLead;
  private double gain = Double.NaN;

  FrameTable(
      Input input,
      RowReader reader,
      TableFlags flags,
      boolean holdsLsf,
      @Nullable Integer expectedOrder)
      throws IOException {
    this.input = input;
    this.reader = reader;
    this.holdsLsf = holdsLsf;
    negate = flags.negate;
    RowReader.Content content = reader.content();
    boolean named = content != RowReader.Content.UNKNOWN;
    if (named && holdsLsf != (content == RowReader.Content.LSF)) {
      throw new IOException(
          "its header says that it holds " + (holdsLsf ? "LPC" : "LSFs") + " already");
    }
    boolean sptk = flags.format != TableFlags.Format.CSV;
    skipped = sptk || (flags.gainFirst && !named) ? 1 : 0;
    first = reader.next();
    // After a gain, or under a header that counts from a1 as MATLAB does, the 1 may be there or
    // not.
    boolean optional = skipped == 1 || content == RowReader.Content.LPC_FROM_A1;
    boolean startsWithOne =
        first instanceof Row.Values row
            && row.values().length > skipped
            && row.values()[skipped] == 1;
    hasLead = !holdsLsf && !sptk && !flags.noLeadingOne && (!optional || startsWithOne);
    order = reader.width() - skipped - (hasLead ? 1 : 0);
    if (reader.width() == 1 && !named && (order < 1 || expectedOrder == null)) {
      throw new IOException("one number on each line; a frame must be a row, so transpose it");
    }
    if (order < 1 || order > LsfSolver.MAX_ORDER) {
      throw new IOException("its rows have order " + order + "; the limits are 1 and 128");
    }
    if (expectedOrder != null && order != expectedOrder) {
      throw new IOException("its rows have order " + order + ", not " + expectedOrder);
    }
  }

  int order() {
    return order;
  }

  /** Returns the gain of the row last read, or NaN. */
  double gain() {
    return gain;
  }

  boolean ready() throws IOException {
    return reader.ready();
  }

  /** Returns the next row, whose values are [a0..ap] or p LSFs, or null at the end. */
  @Nullable Row next() throws IOException {
    Row row = first == null ? reader.next() : first;
    first = null;
    if (!(row instanceof Row.Values numbers)) {
      return row;
    }
    double[] cells = numbers.values();
    gain = skipped == 1 ? cells[0] : Double.NaN;
    if (holdsLsf) {
      return new Row.Values(row.place(), Arrays.copyOfRange(cells, skipped, cells.length));
    }
    double[] a = new double[order + 1];
    a[0] = hasLead ? cells[skipped] : 1;
    for (int k = 1; k <= order; k++) {
      a[k] = (negate ? -1 : 1) * cells[cells.length - 1 - order + k];
    }
    if (a[0] != 1 && Double.isFinite(a[0]) && !warnedOfLead) {
      warnedOfLead = true;
      input.warn(
          "%s starts with %s, not 1, and is divided by it; see --no-leading-one and --gain-first"
              .formatted(row.place(), a[0]));
    }
    return new Row.Values(row.place(), a);
  }
}
