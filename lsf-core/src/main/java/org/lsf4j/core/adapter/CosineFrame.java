package org.lsf4j.core.adapter;

import org.lsf4j.core.internal.Verdict;
import org.lsf4j.core.internal.solver.CheckedMethod;
import org.lsf4j.core.internal.solver.LatticeMethod;
import org.lsf4j.core.internal.solver.Method;

/** A filter of one order, and the cosines of its LSFs to full precision. */
final class CosineFrame {
  final double[] filter;
  final double[] cosines;
  private final Method method;

  private CosineFrame(Method method) {
    this.method = method;
    filter = new double[method.order + 1];
    filter[0] = 1;
    cosines = new double[method.order];
  }

  /** Returns a frame for each order, at that index. Only two orders load kernels of their own. */
  static CosineFrame[] upTo(int most, int fast, int alsoFast) {
    CosineFrame[] frames = new CosineFrame[most + 1];
    for (int order = 1; order <= most; order++) {
      frames[order] =
          new CosineFrame(
              order == fast || order == alsoFast
                  ? CheckedMethod.exactWithoutLanes(order)
                  : new LatticeMethod(order));
    }
    return frames;
  }

  /** Returns false if the filter is unstable or not finite. */
  boolean solve() {
    return method.find(filter, cosines, true) == Verdict.OK;
  }
}
