package org.lsf4j.core;

/**
 * Builds the filter that has the given LSFs.
 *
 * <p>The flat filter comes back within 1e-12 at every order. LSFs out of order are refused, since
 * their filter would ring. Rounding the coefficients can still tip a filter over if many LSFs crowd
 * together; {@link Reflection#isStable} tells. A call costs about p^2 / 2 operations and allocates
 * nothing. Use one instance per thread.
 */
public final class LsfToLpc {
  /** So few factors can be multiplied one after another without losing digits. */
  private static final int MAX_RUN = 5;

  private static final int MAX_DEPTH = 4;

  private final int order;

  /** For each level of the tree of products, its two branches. */
  private final double[][][] branches;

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
    branches = new double[MAX_DEPTH][2][order / 2 + 3];
    halves = SumAndDifference.allocate(order);
    roots = new double[order];
    wideLsf = new double[order];
    wideFilter = new double[order + 1];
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
      multiplyTree(0, 0, halves[SumAndDifference.SUM]);
      multiplyTree(1, 0, halves[SumAndDifference.DIFFERENCE]);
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

  /**
   * Multiplies the factors of every 2^(depth + 1)-th root, the even and the odd ones apart. Each
   * partial product then has its roots spread round the circle and its coefficients stay small. In
   * ascending order they would grow until no digit was left by order 64.
   *
   * @param g receives the first half of the product, which is palindromic
   * @return the number of factors
   */
  private int multiplyTree(int first, int depth, double[] g) {
    int stride = 2 << depth;
    int count = (order - first + stride - 1) >> (depth + 1);
    if (count <= MAX_RUN) {
      multiplyRun(first, stride, count, g);
      return count;
    }
    double[] left = branches[depth][0];
    double[] right = branches[depth][1];
    int leftDegree = mirror(left, multiplyTree(first, depth + 1, left));
    int rightDegree = mirror(right, multiplyTree(first + stride, depth + 1, right));
    for (int k = 0; k <= count; k++) {
      double sum = 0;
      for (int i = Math.max(0, k - rightDegree); i <= Math.min(k, leftDegree); i++) {
        sum += left[i] * right[k - i];
      }
      g[k] = sum;
    }
    return count;
  }

  /** Completes a palindrome from its first half, and returns its degree. */
  private static int mirror(double[] g, int n) {
    for (int k = 0; k < n; k++) {
      g[2 * n - k] = g[k];
    }
    return 2 * n;
  }

  /** Multiplies the factors 1 - y/z + 1/z^2 one after another. */
  private void multiplyRun(int first, int stride, int count, double[] g) {
    g[0] = 1;
    for (int n = 1; n <= count; n++) {
      double y = roots[first + (n - 1) * stride];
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
