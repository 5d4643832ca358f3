package org.lsf4j.roots.lsf;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.Iteration;
import org.lsf4j.roots.MatrixPolynomial;
import org.lsf4j.roots.determinant.DeterminantMethod;
import org.lsf4j.roots.hasan.TraceIterations;
import org.lsf4j.roots.internal.Numbers;
import org.lsf4j.roots.lehmer.Lehmer;
import org.lsf4j.roots.matching.CoefficientMatching;
import org.lsf4j.roots.palindromic.PalindromicRefinement;
import org.lsf4j.roots.palindromic.QuadraticFactor;
import org.lsf4j.roots.schroeder.Schroeder;
import org.lsf4j.roots.simultaneous.SimultaneousMethod;
import org.lsf4j.roots.spline.KnotInsertion;

/** How each family finds the cosines of the LSFs. None starts from another solver's answer. */
final class Recipes {
  private static final int MAX_CELLS = 1 << 14;
  private static final int MAX_STEPS = 60;

  private Recipes() {}

  static List<Complex> cosines(RootFinder family, CosineSeries f) {
    return switch (family) {
      case HASAN -> TraceIterations.eigenvalues(f.colleague(), Complex.ONE).found();
      case SCHROEDER -> bracketed(f);
      case LAGUERRE ->
          DeterminantMethod.LAGUERRE
              .eigenvalues(MatrixPolynomial.pencil(f.colleague()), f.degree, Complex.ONE)
              .found();
      case KNOT_INSERTION -> KnotInsertion.all(f.inBernsteinForm()).found();
      case LEHMER -> Lehmer.estimates(f.inPowers());
      case PALINDROMIC -> palindromic(f);
      case SIMULTANEOUS -> SimultaneousMethod.zph().zeros(f, f.complexStarts()).found();
      case COEFFICIENT_MATCHING -> matched(f);
    };
  }

  /**
   * Powers of x lose digits at high orders. The polynomial in z has twice the degree, but its zeros
   * lie round the unit circle, where they are well conditioned. So it gets the frames that fail.
   */
  private static List<Complex> matched(CosineSeries f) {
    List<Complex> zeros = CoefficientMatching.estimates(f.inPowers(), f.complexStarts());
    if (zeros.size() == f.degree && zeros.stream().allMatch(x -> f.isAccurate(x.real()))) {
      return zeros;
    }
    // The starts are off the circle and not conjugate, so they share no symmetry with the zeros.
    List<Complex> starts =
        f.flatAngles()
            .boxed()
            .flatMap(w -> Stream.of(Complex.ofPolar(1.02, w), Complex.ofPolar(0.97, 0.01 - w)))
            .toList();
    return CoefficientMatching.estimates(f.inZ(), starts).stream()
        .filter(z -> z.imag() > 0)
        .map(z -> Numbers.real(z.real() / z.abs()))
        .toList();
  }

  /** Doubles a grid until it shows every sign change. Unguarded steps would lose zeros. */
  private static List<Complex> bracketed(CosineSeries f) {
    for (int cells = 64; cells <= MAX_CELLS; cells *= 2) {
      double width = Math.PI / cells;
      List<Boolean> signs =
          IntStream.rangeClosed(0, cells)
              .mapToObj(i -> isPositive(f, Math.cos(i * width)))
              .toList();
      int[] changes =
          IntStream.range(0, cells).filter(i -> !signs.get(i).equals(signs.get(i + 1))).toArray();
      if (changes.length == f.degree) {
        return Arrays.stream(changes)
            .mapToObj(i -> guarded(f, Math.cos((i + 1) * width), Math.cos(i * width)))
            .toList();
      }
    }
    return List.of();
  }

  private static Complex guarded(CosineSeries f, double low, double high) {
    Iteration iteration = Schroeder.recursive(f, 3);
    boolean rising = isPositive(f, high);
    double x = (low + high) / 2;
    for (int step = 0; step < MAX_STEPS && !f.isZero(Numbers.real(x)); step++) {
      if (isPositive(f, x) == rising) {
        high = x;
      } else {
        low = x;
      }
      double next = iteration.step(Numbers.real(x)).real();
      x = next >= low && next <= high ? next : (low + high) / 2;
    }
    return iteration.step(Numbers.real(x));
  }

  private static boolean isPositive(CosineSeries f, double x) {
    return f.value(Numbers.real(x)).real() > 0;
  }

  /** On rare frames the sweeps do not settle. Starts nearer to 0 then take another path. */
  private static List<Complex> palindromic(CosineSeries f) {
    return Stream.of(1.0, 0.9, 0.8)
        .map(squeeze -> palindromic(f, squeeze))
        .filter(zeros -> zeros.size() == f.degree)
        .findFirst()
        .orElse(List.of());
  }

  private static List<Complex> palindromic(CosineSeries f, double squeeze) {
    List<QuadraticFactor> starts =
        f.flatAngles()
            .mapToObj(w -> new QuadraticFactor(Math.PI, 1 - 2 * squeeze * w / Math.PI))
            .toList();
    return PalindromicRefinement.refine(f.inZ(), starts).orElse(List.of()).stream()
        .filter(QuadraticFactor::isOnCircle)
        // A factor can end on two zeros that are not conjugates.
        .flatMap(factor -> factor.zeros().stream())
        .filter(z -> z.imag() > 0)
        .toList();
  }
}
