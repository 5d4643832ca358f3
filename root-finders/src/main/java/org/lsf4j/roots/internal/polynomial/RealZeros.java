package org.lsf4j.roots.internal.polynomial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.Polynomial;
import org.lsf4j.roots.internal.Numbers;
import org.lsf4j.roots.internal.exact.Dyadic;
import org.lsf4j.roots.internal.exact.ExactPolynomial;
import org.lsf4j.roots.schroeder.RootLocation;
import org.lsf4j.roots.spline.KnotInsertion;
import org.lsf4j.roots.spline.Spline;

/**
 * Knot insertion on a polynomial. The method converges from any interval, but on a wide one the
 * Bernstein coefficients dwarf the values between the zeros, and rounding hides those. So the real
 * axis is cut into pieces of moderate range, each with its coefficients worked out exactly.
 */
public final class RealZeros {
  /** The most bits by which a piece's coefficients may exceed its ends. */
  private static final int RANGE_BITS = 12;

  private static final double NARROWEST = 1e-11;

  /** Pieces are cut off centre, so that a round number is seldom an end. */
  private static final double CUT = 0.4871;

  private final ExactPolynomial f;
  private final List<Complex> found = new ArrayList<>();

  private RealZeros(Polynomial f) {
    this.f = ExactPolynomial.of(f.degree(), f::coefficient);
  }

  /** Takes a polynomial with no zero at the origin. */
  public static List<Complex> of(Polynomial f) {
    Numbers.require(f.isReal(), "knot insertion needs real coefficients");
    double outer = 1.013 * RootLocation.cauchy(f);
    double inner =
        0.987
            / RootLocation.cauchy(
                Polynomial.of(
                    IntStream.rangeClosed(0, f.degree()).mapToObj(f::coefficient).toList()));
    RealZeros search = new RealZeros(f);
    if (inner < outer) {
      search.within(-outer, -inner);
      search.within(inner, outer);
    }
    return search.found;
  }

  private void within(double low, double high) {
    List<Dyadic> scaled = f.scaledBernstein(low, high);
    if (scaled.stream().map(b -> b.re().signum()).filter(sign -> sign != 0).distinct().count()
        < 2) {
      return;
    }
    int top =
        scaled.stream().filter(b -> !b.isZero()).mapToInt(Dyadic::magnitude).max().orElseThrow();
    double[] b = new double[scaled.size()];
    Arrays.setAll(
        b, i -> scaled.get(i).scale(-top).toComplex().real() / Numbers.binomial(f.degree(), i));
    double least = Math.scalb(Arrays.stream(b).map(Math::abs).max().orElseThrow(), -RANGE_BITS);
    double width = (high - low) / Math.min(Math.abs(low), Math.abs(high));
    if (width < NARROWEST
        || (width < 1 && Math.abs(b[0]) > least && Math.abs(b[f.degree()]) > least)) {
      found.addAll(KnotInsertion.all(Spline.bernstein(b, low, high)).found());
    } else {
      double cut =
          Math.copySign(Math.pow(Math.abs(low), 1 - CUT) * Math.pow(Math.abs(high), CUT), low);
      within(low, cut);
      within(cut, high);
    }
  }
}
