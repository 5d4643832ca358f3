package org.lsf4j.core.internal.solver;

/**
 * Newton's method on the Chebyshev series, one LSF after another.
 *
 * <p>The roots already found are deflated implicitly, in Maehly's way, which keeps the coefficients
 * intact at high orders. The previous LSF lies above all roots that remain, so from there the
 * iteration falls monotonically to the next one.
 */
public final class NewtonSearch extends BaselineMethod {
  private static final int MAX_STEPS = 100;

  /** Convergence is quadratic, so a step this small leaves only rounding error. */
  private static final double LAST_STEP = 1e-11;

  /** A root counts as found once it is known this closely, rounding included. */
  private static final double MOST_ERROR = 1e-9;

  public NewtonSearch(int order) {
    super(order);
  }

  @Override
  boolean search(double[][] halves, double[] y) {
    for (int index = 0; index < order; index++) {
      if (!descend(halves[index % 2], y, index)) {
        return false;
      }
    }
    return true;
  }

  private static boolean descend(double[] g, double[] y, int index) {
    int n = g.length - 1;
    double noise = 0;
    for (double coefficient : g) {
      noise += 0x1p-51 * Math.abs(coefficient);
    }
    double at = index == 0 ? 2 : y[index - 1];
    for (int step = 0; step < MAX_STEPS; step++) {
      double older = 0;
      double newer = 1;
      double olderSlope = 0;
      double newerSlope = 0;
      for (int k = 1; k < n; k++) {
        double nextSlope = at * newerSlope + (newer - olderSlope);
        double next = at * newer + (g[k] - older);
        olderSlope = newerSlope;
        newerSlope = nextSlope;
        older = newer;
        newer = next;
      }
      double value = at * newer + (g[n] - 2 * older);
      double slope = at * newerSlope + (newer - 2 * olderSlope);
      if (Math.abs(value) <= LAST_STEP * Math.abs(slope) + noise) {
        y[index] = at - value / slope;
        boolean fresh = index < 2 || y[index - 2] - y[index] > 4 * n * MOST_ERROR;
        return fresh && Math.abs(value) + noise <= MOST_ERROR * Math.abs(slope);
      }
      double found = 0;
      for (int j = index - 2; j >= 0; j -= 2) {
        found += 1 / (at - y[j]);
      }
      at -= value / (slope - value * found);
    }
    return false;
  }
}
