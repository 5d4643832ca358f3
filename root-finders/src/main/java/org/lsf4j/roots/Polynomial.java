package org.lsf4j.roots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.internal.Numbers;
import org.lsf4j.roots.internal.Series;

/** A polynomial with complex coefficients. */
public final class Polynomial implements AnalyticFunction {
  private final Complex[] ascending;

  private Polynomial(Complex[] ascending) {
    this.ascending = ascending;
  }

  /**
   * {@return the polynomial with these real coefficients}
   *
   * @param coefficients highest power first; finite and not all zero. Leading zeros are dropped.
   */
  public static Polynomial of(double... coefficients) {
    return of(Arrays.stream(coefficients).mapToObj(Numbers::real).toList());
  }

  /**
   * {@return the polynomial with these coefficients}
   *
   * @param coefficients highest power first; finite and not all zero. Leading zeros are dropped.
   */
  public static Polynomial of(List<Complex> coefficients) {
    List<Complex> kept =
        new ArrayList<>(coefficients.stream().dropWhile(c -> c.abs() == 0).toList());
    Numbers.require(!kept.isEmpty(), "all coefficients are zero, so every number is a zero");
    Numbers.require(kept.stream().allMatch(Complex::isFinite), "a coefficient is not finite");
    Collections.reverse(kept);
    return new Polynomial(kept.toArray(Complex[]::new));
  }

  /**
   * {@return the monic polynomial with these zeros}
   *
   * @param zeros each as often as its multiplicity
   */
  public static Polynomial withZeros(List<Complex> zeros) {
    Complex[] product = {Complex.ONE};
    for (Complex zero : zeros) {
      product =
          Series.multiply(product, new Complex[] {zero.negate(), Complex.ONE}, product.length + 1);
    }
    return new Polynomial(product);
  }

  /** {@return the degree} */
  public int degree() {
    return ascending.length - 1;
  }

  /**
   * {@return one coefficient}
   *
   * @param power 0 to the degree
   */
  public Complex coefficient(int power) {
    return ascending[power];
  }

  /** {@return whether every coefficient is real} */
  public boolean isReal() {
    return Arrays.stream(ascending).allMatch(c -> c.imag() == 0);
  }

  /** {@return this divided by its leading coefficient} */
  public Polynomial monic() {
    return new Polynomial(
        Arrays.stream(ascending).map(c -> c.divide(ascending[degree()])).toArray(Complex[]::new));
  }

  /**
   * {@return the quotient by z - zero, which is accurate if the smallest zero goes first}
   *
   * @param zero one of the zeros
   */
  public Polynomial deflate(Complex zero) {
    Numbers.require(degree() > 0, "a constant has no zero");
    Complex[] a = ascending.clone();
    divideInPlace(a, 0, zero);
    return new Polynomial(Arrays.copyOfRange(a, 1, a.length));
  }

  /** Horner's division of a[from..], which leaves the remainder in a[from]. */
  private static void divideInPlace(Complex[] a, int from, Complex z) {
    for (int i = a.length - 2; i >= from; i--) {
      a[i] = a[i].add(z.multiply(a[i + 1]));
    }
  }

  @Override
  public Complex[] taylor(Complex z, int count) {
    Complex[] a = ascending.clone();
    for (int j = 0; j < count; j++) {
      divideInPlace(a, j, z);
    }
    return Series.resize(a, count);
  }

  @Override
  public Polynomial derivative() {
    return new Polynomial(Series.resize(Series.derivative(ascending), Math.max(1, degree())));
  }

  /**
   * {@return the least relative change in the coefficients that makes a point a zero}
   *
   * @param z the point
   */
  public double backwardError(Complex z) {
    if (z.abs() > 1 && Double.isInfinite(size(z))) {
      return new Polynomial(Series.reverse(ascending)).backwardError(Complex.ONE.divide(z));
    }
    double residual = value(z).abs();
    return residual == 0 ? 0 : residual / size(z);
  }

  /**
   * {@return how far a simple zero moves for a relative change in the coefficients, per unit}
   *
   * @param zero the zero
   */
  public double condition(Complex zero) {
    return size(zero) / taylor(zero, 2)[1].abs();
  }

  private double size(Complex z) {
    double radius = z.abs();
    double sum = 0;
    for (int i = degree(); i >= 0; i--) {
      sum = sum * radius + ascending[i].abs();
    }
    return sum;
  }

  /** Accepts a backward error of 16 roundings for each coefficient. */
  @Override
  public boolean isZero(Complex z) {
    return backwardError(z) <= 16 * ascending.length * Numbers.ROUNDING;
  }
}
