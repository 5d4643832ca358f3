package org.lsf4j.core.internal.chain;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * The series f = g[n] + 2 g[n-1] cos w + ... + 2 g[0] cos nw, which is a palindromic polynomial on
 * the unit circle: equations (25) and (26) of the paper. With g[0] = 1 it is a monic polynomial in
 * y = 2 cos w, the variable in which the solvers hold roots.
 */
public final class Chebyshev {
  private Chebyshev() {}

  /** Returns f in ascending powers of cos w, exactly. */
  static BigInteger[] toPowers(BigInteger[] g) {
    int n = g.length - 1;
    BigInteger[] powers = new BigInteger[n + 1];
    Arrays.fill(powers, BigInteger.ZERO);
    BigInteger[] previous = powers.clone();
    BigInteger[] current = powers.clone();
    powers[0] = g[n];
    previous[0] = BigInteger.valueOf(2);
    for (int j = 1; j <= n; j++) {
      if (j == 1) {
        current[1] = BigInteger.valueOf(2);
      } else {
        BigInteger[] next = previous;
        for (int i = 0; i <= j; i++) {
          next[i] = i == 0 ? next[i].negate() : current[i - 1].shiftLeft(1).subtract(next[i]);
        }
        previous = current;
        current = next;
      }
      for (int i = 0; i <= j; i++) {
        powers[i] = powers[i].add(g[n - j].multiply(current[i]));
      }
    }
    return powers;
  }

  /** Evaluates f at y by Clenshaw's recurrence. Needs n of 1 or more and g[0] = 1. */
  public static double value(double[] g, double y) {
    int n = g.length - 1;
    double older = 0;
    double newer = 1;
    for (int k = 1; k < n; k++) {
      double next = step(y, newer, older, g[k]);
      older = newer;
      newer = next;
    }
    return step(y, newer, older + older, g[n]);
  }

  /** Does what {@link #value} does for the first {@code count} points, in loops that vectorise. */
  public static void values(double[] g, double[] y, int count, double[] f, double[] scratch) {
    int n = g.length - 1;
    double[] older = f;
    double[] newer = scratch;
    int k = 1;
    if (n % 2 == 0) {
      for (int i = 0; i < count; i++) {
        older[i] = 1;
        newer[i] = y[i] + g[1];
      }
      k++;
    } else {
      Arrays.fill(older, 0, count, 0);
      Arrays.fill(newer, 0, count, 1);
    }
    for (; k < n; k += 2) {
      twoSteps(y, older, newer, g[k], g[k + 1], count);
    }
    double last = g[n];
    for (int i = 0; i < count; i++) {
      f[i] = step(y[i], newer[i], older[i] + older[i], last);
    }
  }

  /** One step of the recurrence. The last takes {@code older} twice. */
  private static double step(double y, double newer, double older, double coefficient) {
    return y * newer + (coefficient - older);
  }

  private static void twoSteps(
      double[] y, double[] older, double[] newer, double first, double second, int count) {
    for (int i = 0; i < count; i++) {
      double point = y[i];
      double previous = newer[i];
      double next = step(point, previous, older[i], first);
      older[i] = next;
      newer[i] = step(point, next, previous, second);
    }
  }
}
