package org.lsf4j.core.internal.simd;

import org.lsf4j.core.internal.Verdict;

/** Frames of {@code double}, back to back or in columns. */
public final class DoubleFrames extends Frames {
  private static final double[] NONE = {};
  private static final double[][] NO_COLUMNS = {};

  /** Room for one frame that is copied out of longer arrays, and for its LSFs. */
  public final double[] filter;

  public final double[] result;
  private double[] a = NONE;
  private double[] lsf = NONE;
  private double[][] aColumns = NO_COLUMNS;
  private double[][] lsfColumns = NO_COLUMNS;
  private boolean columns;

  public DoubleFrames(int order) {
    super(order);
    filter = new double[order + 1];
    result = new double[order];
  }

  public Frames over(double[] filters, double[] results) {
    a = filters;
    lsf = results;
    columns = false;
    return this;
  }

  public Frames over(double[][] filters, double[][] results) {
    aColumns = filters;
    lsfColumns = results;
    columns = true;
    return this;
  }

  @Override
  public boolean holdsFloats() {
    return false;
  }

  @Override
  public void release() {
    over(NONE, NONE);
    over(NO_COLUMNS, NO_COLUMNS);
  }

  @Override
  void load(Lanes<?> lanes, int first) {
    double[][] arrays = ((DoubleLanes) lanes).arrays;
    if (columns) {
      for (int k = 0; k <= order; k++) {
        System.arraycopy(aColumns[k], first, arrays[k], 0, lanes.count);
      }
    } else {
      Transpose.gather(a, first, arrays, 0, 0, lanes.count, order + 1);
    }
  }

  @Override
  void store(Lanes<?> lanes, int first, int from, int to) {
    double[][] arrays = ((DoubleLanes) lanes).arrays;
    if (columns) {
      for (int k = 0; k < order; k++) {
        System.arraycopy(
            arrays[lanes.resultSlot() + k], from, lsfColumns[k], first + from, to - from);
      }
    } else {
      Transpose.scatter(lsf, first, arrays, lanes.resultSlot(), from, to, order);
    }
  }

  @Override
  Verdict solveAlone(FrameSolver solver, int frame) {
    for (int k = 0; k <= order; k++) {
      filter[k] = columns ? aColumns[k][frame] : a[frame * (order + 1) + k];
    }
    Verdict verdict = solver.find(filter, result, false);
    for (int k = 0; k < order && verdict == Verdict.OK; k++) {
      if (columns) {
        lsfColumns[k][frame] = result[k];
      } else {
        lsf[frame * order + k] = result[k];
      }
    }
    return verdict;
  }
}
