package org.lsf4j.tables.internal.read;

import java.io.IOException;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.core.Warp;
import org.lsf4j.tables.Kind;
import org.lsf4j.tables.TableOptions.Setting;
import org.lsf4j.tables.TableProblem;
import org.lsf4j.tables.TableProblem.Reason;
import org.lsf4j.tables.Unit;
import org.lsf4j.tables.internal.describe.Description;

/** A table's rows as frames of the kind that the caller wants, with angles in radians. */
public final class Frames {
  public final FrameTable rows;

  private final TableInput table;
  private final Unit unit;
  private final double rate;

  /** Null where the rows are of the kind wanted already. */
  private final Kind.@Nullable Conversion toFilter;

  private final Kind.Conversion fromFilter;
  private final double[] filter;
  private final double[] values;
  private Description framing;
  private long number = -1;
  private long count;
  private long unstable;

  /** Reads LSFs. The rate may be NaN, unless the table is in Hz. */
  public Frames(TableInput table, FrameTable rows, double rate) throws IOException {
    this(table, rows, rate, Kind.LSF, rows.order, LsfSolver::exact);
  }

  /** Takes the size of the kind wanted as {@link Kind#columns} does. */
  public Frames(
      TableInput table,
      FrameTable rows,
      double rate,
      Kind wanted,
      int size,
      IntFunction<LsfSolver> solvers)
      throws IOException {
    this.table = table;
    this.rows = rows;
    this.rate = rate;
    framing = table.description;
    unit = rows.kind.hasUnit() ? table.unit() : Unit.RAD;
    if ((unit == Unit.HZ || wanted == Kind.FORMANTS) && !(rate > 0)) {
      throw unit == Unit.HZ
          ? new TableProblem(Reason.NOT_SAID, Setting.UNIT, " hz needs ", Setting.RATE)
          : new TableProblem(Reason.NOT_SAID, "formants need ", Setting.RATE);
    } else if (rows.order < 2 && (wanted == Kind.ISF || rows.kind == Kind.ISF)) {
      throw new IOException("its rows have order 1, and ISFs need 2 or more");
    }
    if (!wanted.holdsFilter() && !table.warp.equals(Warp.NONE)) {
      throw new IOException(
          "it has " + table.warp + ", and " + wanted.noun() + " are taken only of plain filters");
    }
    boolean same = rows.kind == wanted;
    toFilter = same ? null : rows.kind.toFilter(rows.order);
    fromFilter = (same ? Kind.LPC : wanted).fromFilter(solvers.apply(rows.order), rate);
    filter = new double[rows.order + 1];
    values = new double[wanted.columns(size).size()];
  }

  public Warp warp() {
    return table.warp;
  }

  /** Gives times to a table that has none. */
  public void assumeHop(int milliseconds) {
    framing = Description.NONE.with("sampleRate", 1000).with("hop", milliseconds);
  }

  /** Returns null at the end. */
  public @Nullable Frame next() throws IOException {
    Row row = rows.next();
    if (row == null) {
      return null;
    }
    count++;
    number =
        row instanceof Row.Values known && Double.isFinite(known.frame())
            ? (long) known.frame()
            : number + 1;
    double time = table.hasColumn("time") ? row.time() : framing.timeOf(number);
    if (row instanceof Row.Failed failed) {
      return new Frame(row.place(), time, Double.NaN, failed.status(), failed.cause(), null);
    }
    double[] in = ((Row.Values) row).values();
    double gain = ((Row.Values) row).gain();
    unit.toRadians(in, rate);
    LsfStatus status =
        toFilter != null
            ? toFilter.apply(in, gain, filter)
            : rows.kind == Kind.LSF ? Lsf.check(in) : LsfStatus.OK;
    String cause =
        status == LsfStatus.OK
            ? ""
            : status
                + (status == LsfStatus.UNSTABLE
                    ? ": the "
                        + rows.kind.noun()
                        + " are out of order or range, or too crowded for a stable filter"
                    : ": a value is NaN or infinite");
    if (status == LsfStatus.OK) {
      status =
          fromFilter.apply(toFilter == null ? in : filter, Double.isNaN(gain) ? 1 : gain, values);
      cause = status == LsfStatus.OK ? "" : Frame.explain(status);
    }
    unstable += status == LsfStatus.UNSTABLE ? 1 : 0;
    return new Frame(
        row.place(), time, gain, status.name(), cause, status == LsfStatus.OK ? values : null);
  }

  /**
   * Returns the settings to look at, if so many rows have failed that the convention must be wrong.
   */
  public Optional<TableProblem> hint() {
    if (2 * unstable <= count) {
      return Optional.empty();
    }
    return Optional.of(
        rows.kind == Kind.LPC
            ? new TableProblem(
                Reason.SUSPECT,
                "most rows are unstable; see ",
                Setting.NO_LEADING_ONE,
                ", ",
                Setting.GAIN_FIRST,
                ", ",
                Setting.NEGATED,
                ", ",
                Setting.SCALE,
                " and ",
                Setting.KIND)
            : new TableProblem(
                Reason.SUSPECT,
                "most rows are unstable; see ",
                Setting.UNIT,
                ", ",
                Setting.RATE,
                ", ",
                Setting.GAIN_FIRST,
                " and ",
                Setting.KIND));
  }
}
