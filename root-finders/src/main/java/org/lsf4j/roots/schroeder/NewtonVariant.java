package org.lsf4j.roots.schroeder;

import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.AnalyticFunction;
import org.lsf4j.roots.Iteration;
import org.lsf4j.roots.internal.Numbers;
import org.lsf4j.roots.internal.Series;

/** Newton's method and its modifications, under Kotzé's numerals. */
public enum NewtonVariant {
  /** Order 2 at a simple zero. */
  NEWTON,
  /** Newton on f/f'. Order 2 at any zero, without knowing its multiplicity. */
  I,
  /** Newton's step times the multiplicity p. Order 2. */
  II,
  /** Newton on derivative p - 1. Order 2. */
  II_A,
  /** Two steps with one slope. Order 3 at a simple zero. */
  IV,
  /** IV times p, which gains nothing over II. Order 2. */
  IV_A,
  /** IV on derivative p - 1. Order 3. */
  IV_B,
  /** A Newton step, then one from the two values. Order 4 at a simple zero. */
  V,
  /** V times p, which gains nothing over II. Order 2. */
  V_A,
  /** V on derivative p - 1. Order 4. */
  V_B,
  /** Frame's, which is Halley's. Order 3 at a simple zero. */
  VI,
  /** VI on f/f'. Order 3 at any zero. */
  VI_A;

  /**
   * {@return this variant's iteration}
   *
   * @param f the function
   * @param p the multiplicity of the zero sought, from 1; only the variants that name it use it
   */
  public Iteration on(AnalyticFunction f, int p) {
    Numbers.require(p >= 1 && p <= 1024, "the multiplicity must be 1 to 1024");
    AnalyticFunction g =
        switch (this) {
          case I, VI_A -> overDerivative(f);
          case II_A, IV_B, V_B ->
              Stream.iterate(f, AnalyticFunction::derivative)
                  .skip(p - 1L)
                  .findFirst()
                  .orElseThrow();
          default -> f;
        };
    int factor = this == II || this == IV_A || this == V_A ? p : 1;
    return new Iteration(f, z -> step(g, factor, z));
  }

  /**
   * {@return modification III, which keeps one slope for ever; order 1}
   *
   * @param f the function
   * @param anchor where the slope is taken
   */
  public static Iteration fixedSlope(AnalyticFunction f, Complex anchor) {
    Complex slope = f.taylor(anchor, 2)[1];
    return new Iteration(f, z -> z.subtract(f.value(z).divide(slope)));
  }

  private static AnalyticFunction overDerivative(AnalyticFunction f) {
    return (z, count) -> Series.divide(f.taylor(z, count), f.derivative().taylor(z, count));
  }

  private Complex step(AnalyticFunction g, int factor, Complex z) {
    if (this == VI || this == VI_A) {
      Complex[] a = g.taylor(z, 3);
      return z.subtract(a[0].divide(a[1].subtract(a[0].multiply(a[2]).divide(a[1]))));
    }
    Complex[] a = g.taylor(z, 2);
    Complex first = z.subtract(a[0].divide(a[1]).multiply(factor));
    return switch (this) {
      case IV, IV_A, IV_B -> first.subtract(g.value(first).divide(a[1]).multiply(factor));
      case V, V_A, V_B -> {
        Complex value = g.value(first);
        Complex slope = value.multiply(2).subtract(a[0]).divide(first.subtract(z));
        yield first.subtract(value.divide(slope).multiply(factor));
      }
      default -> first;
    };
  }
}
