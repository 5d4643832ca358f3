package org.lsf4j.roots.internal.exact;

import java.math.BigInteger;
import org.apache.commons.numbers.complex.Complex;

/**
 * The complex number (re + i im) 2^exponent. Sums and products are exact, and nothing overflows.
 */
public record Dyadic(BigInteger re, BigInteger im, int exponent) {
  public static final Dyadic ZERO = of(0);
  public static final Dyadic ONE = of(1);

  private static final int PRECISION = 53;

  public static Dyadic of(double x) {
    int exponent = Math.getExponent(x) - PRECISION + 1;
    long digits = (long) Math.scalb(x, -exponent);
    int zeros = digits == 0 ? -exponent : Long.numberOfTrailingZeros(digits);
    return new Dyadic(
        BigInteger.valueOf(digits).shiftRight(zeros), BigInteger.ZERO, exponent + zeros);
  }

  public static Dyadic of(Complex z) {
    Dyadic imaginary = of(z.imag());
    return of(z.real()).add(new Dyadic(BigInteger.ZERO, imaginary.re, imaginary.exponent));
  }

  public boolean isZero() {
    return re.signum() == 0 && im.signum() == 0;
  }

  public Dyadic add(Dyadic other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    Dyadic a = withExponent(Math.min(exponent, other.exponent));
    Dyadic b = other.withExponent(a.exponent);
    return new Dyadic(a.re.add(b.re), a.im.add(b.im), a.exponent);
  }

  public Dyadic subtract(Dyadic other) {
    return add(new Dyadic(other.re.negate(), other.im.negate(), other.exponent));
  }

  public Dyadic multiply(Dyadic other) {
    return new Dyadic(
        re.multiply(other.re).subtract(im.multiply(other.im)),
        re.multiply(other.im).add(im.multiply(other.re)),
        exponent + other.exponent);
  }

  /** Returns this times 2^power. */
  public Dyadic scale(int power) {
    return new Dyadic(re, im, exponent + power);
  }

  /** Returns this as a multiple of 2^unit, rounded down if it is none. */
  public Dyadic withExponent(int unit) {
    return new Dyadic(re.shiftLeft(exponent - unit), im.shiftLeft(exponent - unit), unit);
  }

  /** Returns the power of two that the larger part just reaches or stays under. */
  public int magnitude() {
    return exponent + Math.max(re.bitLength(), im.bitLength());
  }

  /** Drops all but the leading bits. */
  public Dyadic round(int bits) {
    return withExponent(Math.max(exponent, magnitude() - bits));
  }

  /** Returns 1 / this, to about 50 bits. */
  public Dyadic inverse() {
    Complex inverse = Complex.ONE.divide(mantissa());
    return new Dyadic(
        BigInteger.valueOf((long) (inverse.real() * 0x1p60)),
        BigInteger.valueOf((long) (inverse.imag() * 0x1p60)),
        -60 - magnitude());
  }

  /** Returns log2 of the modulus, which for zero is minus infinity. */
  public double log2() {
    return magnitude() + StrictMath.log(mantissa().abs()) / StrictMath.log(2);
  }

  private Complex mantissa() {
    Dyadic top = withExponent(magnitude() - 60);
    return Complex.ofCartesian(top.re.longValue() * 0x1p-60, top.im.longValue() * 0x1p-60);
  }

  /** Rounds each part to the nearest double, which may be infinite. */
  public Complex toComplex() {
    return Complex.ofCartesian(toDouble(re), toDouble(im));
  }

  private double toDouble(BigInteger part) {
    int dropped = Math.max(0, part.bitLength() - 4 * PRECISION);
    return Math.scalb(part.shiftRight(dropped).doubleValue(), exponent + dropped);
  }
}
