package org.lsf4j.roots.internal.proof;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.internal.exact.Dyadic;
import org.lsf4j.roots.internal.exact.ExactPolynomial;

/** A zero of a polynomial, known to 64 bits, and its exact multiplicity. */
public record ProvenZero(Dyadic place, int multiplicity) {
  /**
   * Returns every zero of a polynomial. A factor on which the iteration does not settle gives none.
   */
  public static List<ProvenZero> allOf(ExactPolynomial f) {
    ExactPolynomial rest =
        new ExactPolynomial(f.coefficients().stream().dropWhile(Dyadic::isZero).toList());
    List<ProvenZero> zeros = new ArrayList<>();
    if (rest.degree() < f.degree()) {
      zeros.add(new ProvenZero(Dyadic.ZERO, f.degree() - rest.degree()));
    }
    for (SquareFree.Factor factor : SquareFree.factors(rest)) {
      Aberth.zeros(factor.polynomial())
          .forEach(z -> zeros.add(new ProvenZero(z, factor.multiplicity())));
    }
    return zeros;
  }

  /** Returns the nearest double, with 0 for a part that is too small to tell from it. */
  public Complex nearest() {
    Complex z = place.toComplex();
    double error = Math.scalb(Math.max(Math.abs(z.real()), Math.abs(z.imag())), 1 - Inclusion.BITS);
    return Complex.ofCartesian(
        Math.abs(z.real()) < error ? 0 : z.real(), Math.abs(z.imag()) < error ? 0 : z.imag());
  }

  /** Returns a distance within which this zero lies from a finite point. */
  public double radiusAbout(Complex point) {
    Dyadic offset = Dyadic.of(point).subtract(place);
    if (place.isZero() && offset.isZero()) {
      return 0;
    }
    double radius = offset.toComplex().abs() + place.scale(-Inclusion.BITS).toComplex().abs();
    return radius * (1 + 0x1p-50) + 4 * Double.MIN_VALUE;
  }
}
