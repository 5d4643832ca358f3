package org.lsf4j.core.internal.simd;

import org.lsf4j.core.internal.Verdict;

/**
 * A caller's arrays for the length of one call, with the frames back to back or in columns.
 *
 * @param <A> {@code double[]} or {@code float[]}; the subclasses only move values of their type
 */
public abstract class Frames<A> {
  /** Room for one frame that is copied out of longer arrays, and for its LSFs. */
  public final A filter;

  public final A result;
  final int order;

  private final A[] noColumns;
  private A a;
  private A lsf;
  private A[] aColumns;
  private A[] lsfColumns;

  Frames(int order, A filter, A result, A[] noColumns) {
    this.order = order;
    this.filter = filter;
    this.result = result;
    this.noColumns = noColumns;
    a = filter;
    lsf = result;
    aColumns = noColumns;
    lsfColumns = noColumns;
  }

  public final Frames<A> backToBack(A filters, A results) {
    a = filters;
    lsf = results;
    return inColumns(noColumns, noColumns);
  }

  public final Frames<A> inColumns(A[] filters, A[] results) {
    aColumns = filters;
    lsfColumns = results;
    return this;
  }

  /** Lets go of the caller's arrays. */
  public final void release() {
    backToBack(filter, result);
  }

  /** Fills the lanes in use with the filters from frame {@code first} on. */
  final void load(Lanes<?> lanes, int first) {
    if (aColumns.length == 0) {
      gather(a, first, lanes);
    }
    for (int k = 0; k < aColumns.length; k++) {
      loadColumn(aColumns[k], first, lanes, k);
    }
  }

  /** Writes the LSFs of lanes {@code from} to {@code to}; lane 0 is frame {@code first}. */
  final void store(Lanes<?> lanes, int first, int from, int to) {
    if (lsfColumns.length == 0) {
      scatter(lsf, first, lanes, from, to);
    }
    for (int k = 0; k < lsfColumns.length; k++) {
      storeColumn(lsfColumns[k], first, lanes, lanes.resultSlot() + k, from, to);
    }
  }

  final Verdict solveAlone(FrameSolver solver, int frame) {
    boolean columns = aColumns.length > 0;
    for (int k = 0; k <= order; k++) {
      copy(columns ? aColumns[k] : a, columns ? frame : frame * (order + 1) + k, filter, k);
    }
    Verdict verdict = solveFilter(solver);
    for (int k = 0; k < order && verdict == Verdict.OK; k++) {
      copy(result, k, columns ? lsfColumns[k] : lsf, columns ? frame : frame * order + k);
    }
    return verdict;
  }

  public abstract boolean holdsFloats();

  abstract void copy(A source, int from, A target, int to);

  /** Solves {@link #filter} into {@link #result}. */
  abstract Verdict solveFilter(FrameSolver solver);

  abstract void gather(A filters, int first, Lanes<?> lanes);

  abstract void scatter(A results, int first, Lanes<?> lanes, int from, int to);

  abstract void loadColumn(A column, int first, Lanes<?> lanes, int slot);

  abstract void storeColumn(A column, int first, Lanes<?> lanes, int slot, int from, int to);
}
