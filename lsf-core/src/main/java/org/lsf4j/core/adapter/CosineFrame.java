package org.lsf4j.core.adapter;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lsf4j.core.internal.Verdict;
import org.lsf4j.core.internal.lattice.LatticeSolver;
import org.lsf4j.core.internal.solver.CheckedMethod;
import org.lsf4j.core.internal.solver.Method;

/**
 * A filter of any order up to 16, and the cosines of its LSFs to full precision. Two orders have
 * kernels of their own, and the rest share the lattice, which keeps an instance small.
 */
final class CosineFrame {
  static final int MAX_ORDER = 16;

  /** The caller fills in as much as the order needs. */
  final double[] filter = new double[MAX_ORDER + 1];

  private final LatticeSolver lattice = new LatticeSolver(MAX_ORDER);
  private final double[] cosines = new double[MAX_ORDER];
  private final FastOrder first;
  private final FastOrder second;

  /** A kernel takes arrays of exactly its own size. */
  private static final class FastOrder {
    final Method method;
    final double[] filter;
    final double[] cosines;

    FastOrder(int order, LatticeSolver lattice) {
      method = CheckedMethod.exact(order, lattice);
      filter = new double[order + 1];
      cosines = new double[order];
    }
  }

  CosineFrame(int fast, int alsoFast) {
    first = new FastOrder(fast, lattice);
    second = new FastOrder(alsoFast, lattice);
    // The JVM loads code at its first use, which a codec's first frames must not wait for.
    filter[0] = 1;
    for (int order : new int[] {fast, alsoFast, 1}) {
      filter[order] = 1 - 0x1p-52;
      solve(order);
      filter[order] = 0;
    }
  }

  /**
   * Returns an array that starts with the cosines, or null if the filter is unstable or not finite.
   */
  double @Nullable [] solve(int order) {
    FastOrder fast = order == first.method.order ? first : second;
    if (order == fast.method.order) {
      System.arraycopy(filter, 0, fast.filter, 0, order + 1);
      return fast.method.find(fast.filter, fast.cosines, true) == Verdict.OK ? fast.cosines : null;
    }
    if (lattice.test(filter, order) != Verdict.OK) {
      return null;
    }
    Arrays.fill(cosines, Double.NaN);
    lattice.find(order, cosines, true);
    return cosines;
  }
}
