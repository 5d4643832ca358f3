package org.lsf4j.roots;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.internal.Series;

/** A function known by its Taylor coefficients. Only {@link #taylor} needs implementing. */
public interface AnalyticFunction extends HasZeros {
  /**
   * {@return a new array of f(z), f'(z), f''(z)/2! and so on}
   *
   * @param z where
   * @param count how many, from 1
   */
  Complex[] taylor(Complex z, int count);

  /**
   * {@return f(z)}
   *
   * @param z where
   */
  default Complex value(Complex z) {
    return taylor(z, 1)[0];
  }

  /** {@return f'} */
  default AnalyticFunction derivative() {
    return (z, count) -> Series.derivative(taylor(z, count + 1));
  }

  /**
   * {@return f - c, whose zeros solve f(z) = c}
   *
   * @param c the constant
   */
  default AnalyticFunction minus(Complex c) {
    return (z, count) -> {
      Complex[] a = taylor(z, count);
      a[0] = a[0].subtract(c);
      return a;
    };
  }

  @Override
  default Complex[] powerSums(Complex z, int count) {
    Complex[] a = taylor(z, count + 1);
    Complex[] sums = Series.divide(Series.derivative(a), a);
    Arrays.setAll(sums, r -> r % 2 == 0 ? sums[r] : sums[r].negate());
    return sums;
  }

  /**
   * Accepts a point that Newton's method would move by under 1e-7 max(1, |z|). That holds next to a
   * pole too, which the second derivative tells apart.
   */
  @Override
  default boolean isZero(Complex z) {
    Complex[] a = taylor(z, 3);
    double step = a[0].abs() / a[1].abs();
    return a[0].abs() == 0
        || (step <= 1e-7 * Math.max(1, z.abs()) && 2 * step * a[2].abs() <= a[1].abs());
  }
}
