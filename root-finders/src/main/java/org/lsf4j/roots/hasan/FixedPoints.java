package org.lsf4j.roots.hasan;

import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.AnalyticFunction;
import org.lsf4j.roots.Iteration;
import org.lsf4j.roots.internal.Numbers;
import org.lsf4j.roots.internal.Series;

/**
 * Iterations for a function f, built from the derivatives of g/f for a g of the caller's choice.
 */
public final class FixedPoints {
  /** A function b with b(x) = x + O(x^2), put in the place of Halley's term. */
  public enum Bend {
    /** ln(1 + x). */
    LN,
    /** sin x. */
    SIN,
    /** tan x. */
    TAN
  }

  private FixedPoints() {}

  /**
   * {@return the rational iteration (8), of order r + 1}
   *
   * @param f the function
   * @param g not zero where f is; f' keeps the order at multiple zeros
   * @param r 1 to 16; with g = 1, 1 is Newton's method and 2 is Halley's
   */
  public static Iteration rational(AnalyticFunction f, AnalyticFunction g, int r) {
    Numbers.requireOrder(r, 1);
    return new Iteration(
        f,
        z -> {
          Complex[] h = quotient(f, g, z, r);
          return z.add(h[r - 1].divide(h[r]));
        });
  }

  /**
   * {@return the radical iteration (13), of order l + 2}
   *
   * @param f the function
   * @param g as for {@link #rational}
   * @param r 1 to 16
   * @param l 0 to r - 1
   */
  public static Iteration radical(AnalyticFunction f, AnalyticFunction g, int r, int l) {
    Numbers.requireOrder(r, 1);
    Numbers.require(l >= 0 && l < r, "l must be 0 to r - 1");
    return new Iteration(
        f,
        z -> {
          Complex[] h = quotient(f, g, z, r);
          return z.add(Numbers.rootNearest(h[l].divide(h[r]), r - l, h[0].divide(h[1])));
        });
  }

  /**
   * {@return z - f / (f' - b(f f'' / 2f')), of order 3}
   *
   * @param f the function
   * @param bend b
   */
  public static Iteration bent(AnalyticFunction f, Bend bend) {
    return new Iteration(
        f,
        z -> {
          Complex[] a = f.taylor(z, 3);
          Complex x = a[0].multiply(a[2]).divide(a[1]);
          Complex bent =
              switch (bend) {
                case LN -> x.add(1).log();
                case SIN -> x.sin();
                case TAN -> x.tan();
              };
          return z.subtract(a[0].divide(a[1].subtract(bent)));
        });
  }

  private static Complex[] quotient(AnalyticFunction f, AnalyticFunction g, Complex z, int r) {
    return Series.divide(g.taylor(z, r + 1), f.taylor(z, r + 1));
  }
}
