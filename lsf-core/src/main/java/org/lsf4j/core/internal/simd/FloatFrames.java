package org.lsf4j.core.internal.simd;

import org.lsf4j.core.internal.Verdict;
import org.lsf4j.core.internal.math.Numbers;

/** Frames of {@code float}, which go into lanes of either type. */
public final class FloatFrames extends Frames<float[]> {
  public FloatFrames(int order) {
    super(order, new float[order + 1], new float[order], new float[0][]);
  }

  @Override
  public boolean holdsFloats() {
    return true;
  }

  @Override
  void copy(float[] source, int from, float[] target, int to) {
    target[to] = source[from];
  }

  @Override
  Verdict solveFilter(FrameSolver solver) {
    return solver.find(filter, result, false);
  }

  @Override
  void gather(float[] filters, int first, Lanes<?> lanes) {
    if (lanes instanceof FloatLanes) {
      Transpose.gather(filters, first, ((FloatLanes) lanes).arrays, 0, 0, lanes.count, order + 1);
    } else {
      Transpose.gather(filters, first, ((DoubleLanes) lanes).arrays, 0, 0, lanes.count, order + 1);
    }
  }

  @Override
  void scatter(float[] results, int first, Lanes<?> lanes, int from, int to) {
    if (lanes instanceof FloatLanes) {
      Transpose.scatter(
          results, first, ((FloatLanes) lanes).arrays, lanes.resultSlot(), from, to, order);
    } else {
      Transpose.scatter(
          results, first, ((DoubleLanes) lanes).arrays, lanes.resultSlot(), from, to, order);
    }
  }

  @Override
  void loadColumn(float[] column, int first, Lanes<?> lanes, int slot) {
    if (lanes instanceof FloatLanes) {
      System.arraycopy(column, first, ((FloatLanes) lanes).arrays[slot], 0, lanes.count);
    } else {
      Numbers.widen(column, first, ((DoubleLanes) lanes).arrays[slot], 0, lanes.count);
    }
  }

  @Override
  void storeColumn(float[] column, int first, Lanes<?> lanes, int slot, int from, int to) {
    if (lanes instanceof FloatLanes) {
      System.arraycopy(((FloatLanes) lanes).arrays[slot], from, column, first + from, to - from);
    } else {
      Numbers.narrow(((DoubleLanes) lanes).arrays[slot], from, column, first + from, to - from);
    }
  }
}
