package org.lsf4j.roots.lsf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.MatrixPolynomial;
import org.lsf4j.roots.Polynomial;
import org.lsf4j.roots.Zeros;
import org.lsf4j.roots.determinant.DeterminantMethod;
import org.lsf4j.roots.hasan.TraceIterations;
import org.lsf4j.roots.internal.Matrix;
import org.lsf4j.roots.internal.Numbers;
import org.lsf4j.roots.internal.Search;
import org.lsf4j.roots.lehmer.Lehmer;
import org.lsf4j.roots.matching.CoefficientMatching;
import org.lsf4j.roots.palindromic.PalindromicRefinement;
import org.lsf4j.roots.palindromic.QuadraticFactor;
import org.lsf4j.roots.schroeder.RootLocation;
import org.lsf4j.roots.schroeder.Schroeder;
import org.lsf4j.roots.simultaneous.SimultaneousMethod;
import org.lsf4j.roots.spline.KnotInsertion;
import org.lsf4j.roots.spline.Spline;

/** How each family takes on a general polynomial. */
final class PolynomialZeros {
  private static final double MOST_BACKWARD_ERROR = 1e-9;

  private PolynomialZeros() {}

  /** Takes out the zeros at the origin, searches for the rest, and checks and sorts them. */
  static Zeros of(Polynomial f, Function<Polynomial, List<Complex>> search) {
    List<Complex> found = new ArrayList<>();
    Polynomial rest = f;
    while (rest.coefficient(0).abs() == 0) {
      found.add(Complex.ZERO);
      rest = rest.deflate(Complex.ZERO);
    }
    if (rest.degree() > 0) {
      search.apply(rest).stream()
          .filter(z -> f.backwardError(z) <= MOST_BACKWARD_ERROR)
          .limit(rest.degree())
          .forEach(z -> found.add(tidy(f, z)));
    }
    found.sort(
        Comparator.comparingDouble((Complex z) -> (float) z.real())
            .thenComparingDouble(Complex::imag));
    return new Zeros(found, f.degree() - found.size());
  }

  /** Drops a real or imaginary part that is only rounding. */
  private static Complex tidy(Polynomial f, Complex z) {
    return Stream.of(Numbers.real(z.real()), Complex.ofCartesian(0, z.imag()))
        .filter(plain -> plain.subtract(z).abs() <= 1e-12 * z.abs() && f.isZero(plain))
        .findFirst()
        .orElse(z);
  }

  static List<Complex> search(RootFinder family, Polynomial f) {
    Complex start = Search.circle(f).get(0);
    return switch (family) {
      case HASAN -> TraceIterations.eigenvalues(companion(f), start).found();
      case SCHROEDER -> Schroeder.zeros(f).found();
      case LAGUERRE ->
          DeterminantMethod.LAGUERRE.eigenvalues(oneByOne(f), f.degree(), start).found();
      case KNOT_INSERTION -> {
        double radius = 1.01 * RootLocation.cauchy(f);
        yield KnotInsertion.all(Spline.bernstein(f, -radius, radius)).found();
      }
      case LEHMER -> Lehmer.zeros(f).found();
      case PALINDROMIC -> palindromic(f);
      case SIMULTANEOUS -> SimultaneousMethod.zph().zeros(f).found();
      case COEFFICIENT_MATCHING -> CoefficientMatching.zeros(f, Search.circle(f)).found();
    };
  }

  /** The subdiagonal holds the zeros' mean size, which balances the matrix. */
  private static Complex[][] companion(Polynomial f) {
    int n = f.degree();
    double radius = Search.meanRadius(f);
    Polynomial monic = f.monic();
    return Matrix.generate(
            n,
            n,
            (i, j) ->
                i == 0
                    ? monic.coefficient(n - 1 - j).divide(-Math.pow(radius, j))
                    : Numbers.real(i == j + 1 ? radius : 0))
        .toArray();
  }

  private static MatrixPolynomial oneByOne(Polynomial f) {
    return MatrixPolynomial.of(
        IntStream.rangeClosed(0, f.degree())
            .mapToObj(k -> new Complex[][] {{f.coefficient(k)}})
            .toList());
  }

  /** The method only refines, so as in its paper another method supplies the starts. */
  private static List<Complex> palindromic(Polynomial f) {
    int n = f.degree();
    Complex turn = f.coefficient(0).divide(f.coefficient(n).conj());
    Numbers.require(
        n % 2 == 0
            && IntStream.rangeClosed(0, n)
                .allMatch(
                    k ->
                        f.coefficient(k).subtract(turn.multiply(f.coefficient(n - k).conj())).abs()
                            <= 1e-14 * f.coefficient(k).abs()),
        "this method needs an even degree and coefficients that read the same backwards");
    List<Complex> starts = SimultaneousMethod.weierstrass().zeros(f).found();
    return PalindromicRefinement.refine(f, QuadraticFactor.pair(starts)).orElse(List.of()).stream()
        .flatMap(factor -> factor.zeros().stream())
        .toList();
  }
}
