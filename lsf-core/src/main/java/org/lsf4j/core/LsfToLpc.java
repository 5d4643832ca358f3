package org.lsf4j.core;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Builds the filter that has the given LSFs.
 *
 * <p>The flat filter comes back within 1e-12 at every order. LSFs out of order are refused, since
 * their filter would ring. Rounding the coefficients can still tip a filter over if many LSFs crowd
 * together; {@link Reflection#isStable} tells. A call costs about p^2 / 2 operations and allocates
 * nothing. Use one instance per thread.
 */
public final class LsfToLpc {
  private final int order;

  /** For each half polynomial, its LSFs' indices in the order they are multiplied in. */
  private final int[][] sequences = new int[2][];

  private final double[][] halves;
  private final double[] roots;
  private final double[] wideLsf;
  private final double[] wideFilter;

  /**
   * Sets up for one order.
   *
   * @param order 1 to {@link LsfSolver#MAX_ORDER}
   */
  public LsfToLpc(int order) {
    this.order = Require.order(order);
    Arrays.setAll(sequences, which -> spreadOut(which, 2).toArray());
    halves = SumAndDifference.allocate(order);
    roots = new double[order];
    wideLsf = new double[order];
    wideFilter = new double[order + 1];
  }

  /**
   * Lists every other index first, recursively. Each partial product then has its roots spread
   * round the circle and its coefficients stay small. In ascending order they would grow until no
   * digit was left by order 64.
   */
  private IntStream spreadOut(int first, int stride) {
    if (first + stride >= order) {
      return first < order ? IntStream.of(first) : IntStream.empty();
    }
    return IntStream.concat(spreadOut(first, 2 * stride), spreadOut(first + stride, 2 * stride));
  }

  /**
   * Converts one frame.
   *
   * @param lsf p frequencies in radians
   * @param a receives {@code [1, a1..ap]}, unless the status is not {@code OK}
   * @return what {@link Lsf#check} says of the LSFs
   */
  public LsfStatus convert(double[] lsf, double[] a) {
    Require.length("lsf", lsf.length, order);
    Require.length("a", a.length, order + 1);
    LsfStatus status = Lsf.check(lsf);
    if (status == LsfStatus.OK) {
      for (int i = 0; i < order; i++) {
        roots[i] = Cosine.twice(lsf[i]);
      }
      multiplyOut(sequences[0], halves[0]);
      multiplyOut(sequences[1], halves[1]);
      join(halves[SumAndDifference.SUM], halves[SumAndDifference.DIFFERENCE], a);
    }
    return status;
  }

  /**
   * Converts one frame of {@code float}, working in {@code double}.
   *
   * @param lsf p frequencies in radians
   * @param a receives {@code [1, a1..ap]}, unless the status is not {@code OK}
   * @return what {@link Lsf#check} says of the LSFs
   */
  public LsfStatus convert(float[] lsf, float[] a) {
    Require.length("lsf", lsf.length, order);
    Require.length("a", a.length, order + 1);
    Values.widen(lsf, 0, wideLsf, order);
    LsfStatus status = convert(wideLsf, wideFilter);
    if (status == LsfStatus.OK) {
      Values.narrow(wideFilter, a, 0, order + 1);
    }
    return status;
  }

  /** Multiplies the factors 1 - y/z + 1/z^2, keeping only the first half of the product. */
  private void multiplyOut(int[] sequence, double[] g) {
    g[0] = 1;
    for (int n = 1; n <= sequence.length; n++) {
      double y = roots[sequence[n - 1]];
      double twoBack = 0;
      double oneBack = 1;
      for (int k = 1; k < n; k++) {
        double old = g[k];
        g[k] = old + twoBack - y * oneBack;
        twoBack = oneBack;
        oneBack = old;
      }
      g[n] = twoBack + twoBack - y * oneBack;
    }
  }

  /** Puts the trivial roots back and takes the mean of the two polynomials. */
  private void join(double[] sum, double[] difference, double[] a) {
    a[0] = 1;
    boolean even = order % 2 == 0;
    for (int k = 1; k < difference.length; k++) {
      double symmetric = even ? sum[k] + sum[k - 1] : sum[k];
      double skew = difference[k] - (even ? difference[k - 1] : k > 1 ? difference[k - 2] : 0);
      a[k] = (symmetric + skew) / 2;
      a[order + 1 - k] = (symmetric - skew) / 2;
    }
    if (!even) {
      a[sum.length - 1] = sum[sum.length - 1] / 2;
    }
  }
}
