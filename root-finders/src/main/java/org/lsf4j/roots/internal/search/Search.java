package org.lsf4j.roots.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.Iteration;
import org.lsf4j.roots.Polynomial;
import org.lsf4j.roots.Zeros;
import org.lsf4j.roots.internal.Numbers;

/** Drivers that turn an iteration or a sweep into a search for many zeros. */
public final class Search {
  private static final int RESTARTS = 24;
  private static final int MAX_SWEEPS = 500;
  public static final double GOLDEN_ANGLE = 2.399963229728653;

  private Search() {}

  /**
   * Finds zeros one by one, starting each just below the last. If that fails it tries a spiral of
   * starts off the real axis, which a real problem would never leave by itself.
   *
   * @param iterations makes an iteration that avoids the zeros found so far
   */
  public static Zeros oneByOne(
      Function<List<Complex>, Iteration> iterations, int wanted, Complex start) {
    List<Complex> found = new ArrayList<>();
    Complex from = start;
    while (found.size() < wanted) {
      Optional<Complex> zero = fromSpiral(iterations.apply(List.copyOf(found)), from);
      if (zero.isEmpty()) {
        break;
      }
      found.add(zero.get());
      from = zero.get().subtract(1e-3 * Math.max(1, zero.get().abs()));
    }
    return new Zeros(found, wanted - found.size());
  }

  public static Optional<Complex> fromSpiral(Iteration iteration, Complex first) {
    double scale = first.abs() == 0 ? 1 : first.abs();
    Optional<Complex> zero = iteration.solve(first);
    for (int k = 1; k <= RESTARTS && zero.isEmpty(); k++) {
      zero =
          iteration.solve(
              Complex.ofPolar(
                  scale * Math.pow(1.5, k % 2 == 0 ? k / 2 : -k / 2), k * GOLDEN_ANGLE));
    }
    return zero;
  }

  /**
   * Sweeps until every estimate is a zero, then polishes once. Estimates hold each other apart only
   * while all are converging, so it finds all or none.
   */
  public static Zeros together(
      UnaryOperator<List<Complex>> sweep,
      UnaryOperator<List<Complex>> polish,
      List<Complex> starts,
      Predicate<Complex> isZero) {
    requireDistinct(starts);
    List<Complex> estimates = starts;
    for (int count = 0;
        count < MAX_SWEEPS && estimates.stream().allMatch(Complex::isFinite);
        count++) {
      if (estimates.stream().allMatch(isZero)) {
        List<Complex> polished = polish.apply(estimates);
        return new Zeros(polished.stream().allMatch(isZero) ? polished : estimates, 0);
      }
      estimates = sweep.apply(estimates);
    }
    return new Zeros(List.of(), starts.size());
  }

  public static void requireDistinct(List<Complex> starts) {
    // Adding zero makes -0 equal to 0.
    Numbers.require(
        starts.stream().map(z -> z.add(Complex.ZERO)).distinct().count() == starts.size(),
        "the starts must all differ");
  }

  /** Returns the geometric mean of the zeros' moduli. */
  public static double meanRadius(Polynomial f) {
    double logRatio = Math.log(f.coefficient(0).abs()) - Math.log(f.coefficient(f.degree()).abs());
    return Math.exp(logRatio / f.degree());
  }

  /** Returns starts on a circle, with no symmetry that the iteration would have to keep. */
  public static List<Complex> circle(Polynomial f) {
    double radius = meanRadius(f) == 0 ? 1 : meanRadius(f);
    return IntStream.range(0, f.degree())
        .mapToObj(k -> Complex.ofPolar(1.1 * radius, 0.4 + 2 * Math.PI * k / f.degree()))
        .toList();
  }

  /**
   * Takes out the zeros at the origin, which no test of relative error can find, and searches for
   * the rest.
   */
  public static List<Complex> besideOrigin(
      Polynomial f, Function<Polynomial, List<Complex>> search) {
    List<Complex> found = new ArrayList<>();
    Polynomial rest = f;
    while (rest.coefficient(0).abs() == 0) {
      found.add(Complex.ZERO);
      rest = rest.deflate(Complex.ZERO);
    }
    found.addAll(rest.degree() == 0 ? List.of() : search.apply(rest));
    return found;
  }
}
