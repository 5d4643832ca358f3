package org.lsf4j.core.internal.simd;

import org.lsf4j.core.internal.Verdict;

/** Frames of {@code double}, which go into lanes of {@code double}. */
public final class DoubleFrames extends Frames<double[]> {
  public DoubleFrames(int order) {
    super(order, new double[order + 1], new double[order], new double[0][]);
  }

  @Override
  public boolean holdsFloats() {
    return false;
  }

  @Override
  void copy(double[] source, int from, double[] target, int to) {
    target[to] = source[from];
  }

  @Override
  Verdict solveFilter(FrameSolver solver) {
    return solver.find(filter, result, false);
  }

  @Override
  void gather(double[] filters, int first, Lanes<?> lanes) {
    Transpose.gather(filters, first, ((DoubleLanes) lanes).arrays, 0, 0, lanes.count, order + 1);
  }

  @Override
  void scatter(double[] results, int first, Lanes<?> lanes, int from, int to) {
    Transpose.scatter(
        results, first, ((DoubleLanes) lanes).arrays, lanes.resultSlot(), from, to, order);
  }

  @Override
  void loadColumn(double[] column, int first, Lanes<?> lanes, int slot) {
    System.arraycopy(column, first, ((DoubleLanes) lanes).arrays[slot], 0, lanes.count);
  }

  @Override
  void storeColumn(double[] column, int first, Lanes<?> lanes, int slot, int from, int to) {
    System.arraycopy(((DoubleLanes) lanes).arrays[slot], from, column, first + from, to - from);
  }
}
