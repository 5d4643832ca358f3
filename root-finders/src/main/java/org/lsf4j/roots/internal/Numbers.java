package org.lsf4j.roots.internal;

import java.util.Collections;
import org.apache.commons.numbers.complex.Complex;

/** Small things that complex numbers lack. */
public final class Numbers {
  /** The unit roundoff. */
  public static final double ROUNDING = 0x1p-53;

  private Numbers() {}

  public static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }

  /** Checks the order of an iteration. */
  public static void requireOrder(int order, int least) {
    require(order >= least && order <= 16, "the order must be " + least + " to 16, not " + order);
  }

  public static Complex real(double x) {
    return Complex.ofCartesian(x, 0);
  }

  public static Complex power(Complex z, int exponent) {
    return Collections.nCopies(exponent, z).stream().reduce(Complex.ONE, Complex::multiply);
  }

  /** Returns the n-th root of z that lies nearest to the guide. */
  public static Complex rootNearest(Complex z, int n, Complex guide) {
    double turns = Math.rint((n * guide.arg() - z.arg()) / (2 * Math.PI));
    return Complex.ofPolar(Math.pow(z.abs(), 1.0 / n), (z.arg() + 2 * Math.PI * turns) / n);
  }

  /** Returns a + b or a - b, whichever is larger. */
  public static Complex larger(Complex a, Complex b) {
    return a.add(b).abs() >= a.subtract(b).abs() ? a.add(b) : a.subtract(b);
  }

  public static double binomial(int n, int k) {
    double value = k < 0 || k > n ? 0 : 1;
    for (int i = 1; i <= k; i++) {
      value = value * (n + 1 - i) / i;
    }
    return value;
  }
}
