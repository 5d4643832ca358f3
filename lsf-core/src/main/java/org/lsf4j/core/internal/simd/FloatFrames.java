package org.lsf4j.core.internal.simd;

import org.lsf4j.core.internal.Verdict;
import org.lsf4j.core.internal.math.Numbers;

/** Frames of {@code float}, back to back or in columns. */
public final class FloatFrames extends Frames {
  private static final float[] NONE = {};
  private static final float[][] NO_COLUMNS = {};

  /** Room for one frame that is copied out of longer arrays, and for its LSFs. */
  public final float[] filter;

  public final float[] result;
  private float[] a = NONE;
  private float[] lsf = NONE;
  private float[][] aColumns = NO_COLUMNS;
  private float[][] lsfColumns = NO_COLUMNS;
  private boolean columns;

  public FloatFrames(int order) {
    super(order);
    filter = new float[order + 1];
    result = new float[order];
  }

  public Frames over(float[] filters, float[] results) {
    a = filters;
    lsf = results;
    columns = false;
    return this;
  }

  public Frames over(float[][] filters, float[][] results) {
    aColumns = filters;
    lsfColumns = results;
    columns = true;
    return this;
  }

  @Override
  public boolean holdsFloats() {
    return true;
  }

  @Override
  public void release() {
    over(NONE, NONE);
    over(NO_COLUMNS, NO_COLUMNS);
  }

  @Override
  void load(Lanes<?> lanes, int first) {
    if (columns) {
      for (int k = 0; k <= order; k++) {
        if (lanes instanceof FloatLanes) {
          System.arraycopy(aColumns[k], first, ((FloatLanes) lanes).arrays[k], 0, lanes.count);
        } else {
          Numbers.widen(aColumns[k], first, ((DoubleLanes) lanes).arrays[k], 0, lanes.count);
        }
      }
    } else if (lanes instanceof FloatLanes) {
      Transpose.gather(a, first, ((FloatLanes) lanes).arrays, 0, 0, lanes.count, order + 1);
    } else {
      Transpose.gather(a, first, ((DoubleLanes) lanes).arrays, 0, 0, lanes.count, order + 1);
    }
  }

  @Override
  void store(Lanes<?> lanes, int first, int from, int to) {
    int slot = lanes.resultSlot();
    if (columns) {
      for (int k = 0; k < order; k++) {
        if (lanes instanceof FloatLanes) {
          System.arraycopy(
              ((FloatLanes) lanes).arrays[slot + k], from, lsfColumns[k], first + from, to - from);
        } else {
          Numbers.narrow(
              ((DoubleLanes) lanes).arrays[slot + k], from, lsfColumns[k], first + from, to - from);
        }
      }
    } else if (lanes instanceof FloatLanes) {
      Transpose.scatter(lsf, first, ((FloatLanes) lanes).arrays, slot, from, to, order);
    } else {
      Transpose.scatter(lsf, first, ((DoubleLanes) lanes).arrays, slot, from, to, order);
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
