package org.lsf4j.core;

/**
 * The sum and difference polynomials A(z) ± z^-(p+1) A(1/z) without their trivial roots at z = ±1:
 * equations (9) to (14) of the paper.
 *
 * <p>Both are palindromic, so half of each, g[0..n] with g[0] = 1, says it all. On the unit circle
 * such a half is the series that {@link Chebyshev} evaluates. The sum owns LSFs 0, 2, 4, ... and
 * the difference owns 1, 3, 5, ...; arrays of two are indexed that way.
 */
final class SumAndDifference {
  static final int SUM = 0;
  static final int DIFFERENCE = 1;

  private SumAndDifference() {}

  /** Returns the number of LSFs that the sum or the difference polynomial owns. */
  static int degree(int order, int which) {
    return (order + 1 - which) / 2;
  }

  /** Returns room for both halves. */
  static double[][] allocate(int order) {
    return new double[][] {
      new double[degree(order, SUM) + 1], new double[degree(order, DIFFERENCE) + 1]
    };
  }

  /** Fills both halves from a filter with a[0] = 1. */
  static void split(double[] a, double[][] halves) {
    int order = a.length - 1;
    double[] sum = halves[SUM];
    double[] difference = halves[DIFFERENCE];
    sum[0] = 1;
    difference[0] = 1;
    if (order % 2 == 0) {
      // Divide the sum by 1 + 1/z and the difference by 1 - 1/z.
      for (int k = 1; k < sum.length; k++) {
        sum[k] = a[k] + a[order + 1 - k] - sum[k - 1];
        difference[k] = a[k] - a[order + 1 - k] + difference[k - 1];
      }
    } else {
      // The difference has both trivial roots: divide it by 1 - 1/z^2.
      for (int k = 1; k < sum.length; k++) {
        sum[k] = a[k] + a[order + 1 - k];
      }
      for (int k = 1; k < difference.length; k++) {
        difference[k] = a[k] - a[order + 1 - k] + (k > 1 ? difference[k - 2] : 0);
      }
    }
  }

  /** Returns {@code a} itself if a[0] is 1, or else {@code scratch} holding a / a[0]. */
  static double[] monic(double[] a, double[] scratch) {
    if (a[0] == 1) {
      return a;
    }
    // An infinite a[0] must spoil the result, not flatten it.
    double lead = Double.isFinite(a[0]) ? a[0] : Double.NaN;
    for (int k = 0; k < a.length; k++) {
      scratch[k] = a[k] / lead;
    }
    return scratch;
  }
}
