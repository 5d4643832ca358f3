package org.lsf4j.roots.matching;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.Enclosures;
import org.lsf4j.roots.Polynomial;
import org.lsf4j.roots.Zeros;
import org.lsf4j.roots.internal.Numbers;
import org.lsf4j.roots.internal.Series;
import org.lsf4j.roots.internal.search.Search;

/**
 * Moves estimates of all the zeros so that their polynomial's coefficients match the given ones.
 * The update has order 2, and equals Weierstrass' to rounding. Estimates keep any symmetry that
 * they share with the polynomial, so start without one.
 *
 * <p>An instance tracks the zeros of a changing polynomial. Use it on one thread.
 */
public final class CoefficientMatching {
  /** Expanding the estimates adds rounding of its own, so the zeros cannot be fully polished. */
  private static final double MOST_BACKWARD_ERROR = 1e-12;

  /** A damped step is at most this share of the estimates' mean modulus. */
  private static final double LONGEST_STEP = 0.2;

  private final int updates;
  private List<Complex> estimates;

  /**
   * Starts a tracker.
   *
   * @param starts one for each zero, all different
   * @param updates for each frame, 1 to 1,000
   */
  public CoefficientMatching(List<Complex> starts, int updates) {
    Search.requireDistinct(starts);
    Numbers.require(updates >= 1 && updates <= 1000, "the updates must be 1 to 1000");
    this.updates = updates;
    estimates = List.copyOf(starts);
  }

  /**
   * Follows the zeros into the next frame.
   *
   * @param f this frame's polynomial
   * @return estimates, not proven zeros; nothing if two collided, and then the last ones are kept
   */
  public Optional<List<Complex>> track(Polynomial f) {
    List<Complex> next = estimates;
    for (int i = 0; i < updates; i++) {
      next = update(f, next);
    }
    if (!next.stream().allMatch(Complex::isFinite)) {
      return Optional.empty();
    }
    estimates = next;
    return Optional.of(next);
  }

  /**
   * {@return the zeros that {@link Enclosures} confirms, in the order of their starts, or none if
   * 500 updates, and then 500 with shortened steps, do not suffice}
   *
   * @param f the polynomial
   * @param starts one for each zero, all different
   */
  public static Zeros zeros(Polynomial f, List<Complex> starts) {
    return Enclosures.of(f, estimates(f, starts)).zeros();
  }

  /**
   * {@return the points at which {@link #zeros} stops, before their check; they may be wrong or too
   * few}
   *
   * @param f the polynomial
   * @param starts one for each zero, all different
   */
  public static List<Complex> estimates(Polynomial f, List<Complex> starts) {
    requireCount(f, starts);
    List<Complex> found = search(f, starts, x -> update(f, x));
    return found.isEmpty() ? search(f, starts, x -> damped(x, update(f, x))) : found;
  }

  private static List<Complex> search(
      Polynomial f, List<Complex> starts, UnaryOperator<List<Complex>> sweep) {
    return Search.together(
            sweep, x -> update(f, x), starts, z -> f.backwardError(z) <= MOST_BACKWARD_ERROR)
        .found();
  }

  /**
   * Shortens long steps. The Toeplitz system's error grows as the n-th power of the largest
   * estimate, so at high degrees one estimate that is thrown far out spoils all later updates.
   */
  private static List<Complex> damped(List<Complex> from, List<Complex> to) {
    double longest = LONGEST_STEP * from.stream().mapToDouble(Complex::abs).average().orElse(0);
    return List.of(
        Series.generate(
            from.size(),
            i -> {
              Complex step = to.get(i).subtract(from.get(i));
              return from.get(i).add(step.multiply(Math.min(1, longest / step.abs())));
            }));
  }

  private static void requireCount(Polynomial f, List<Complex> x) {
    Numbers.require(f.degree() == x.size(), "each zero needs one start");
  }

  /** The update (2.9), whose Jacobian is a Toeplitz matrix times a Vandermonde one. */
  private static List<Complex> update(Polynomial f, List<Complex> estimates) {
    requireCount(f, estimates);
    List<Integer> order = lejaOrder(estimates);
    List<Complex> x = order.stream().map(estimates::get).toList();
    int n = x.size();
    Polynomial wanted = f.monic();
    Polynomial current = Polynomial.withZeros(x);
    Complex[] gap =
        Series.generate(
            n, k -> wanted.coefficient(n - 1 - k).subtract(current.coefficient(n - 1 - k)));
    Complex[] steps = Series.divide(gap, Series.generate(n, k -> current.coefficient(n - k)));
    solveVandermonde(x, steps);
    Complex[] next = new Complex[n];
    for (int i = 0; i < n; i++) {
      next[order.get(i)] = x.get(i).subtract(steps[i]);
    }
    return List.of(next);
  }

  /**
   * Takes each time the estimate furthest from those before it. Neighbours in a row would make the
   * partial products huge, and the expansion and the Vandermonde system would lose most digits.
   */
  private static List<Integer> lejaOrder(List<Complex> x) {
    double[] distances = x.stream().mapToDouble(z -> 1e-9 * z.abs()).toArray();
    List<Integer> rest = new ArrayList<>(IntStream.range(0, x.size()).boxed().toList());
    List<Integer> order = new ArrayList<>();
    while (!rest.isEmpty()) {
      Integer next = Collections.max(rest, Comparator.comparingDouble(i -> distances[i]));
      rest.remove(next);
      order.add(next);
      rest.forEach(i -> distances[i] += Math.log(x.get(i).subtract(x.get(next)).abs()));
    }
    return order;
  }

  /** Björck and Pereyra's algorithm: replaces b by s, where the sum of x[i]^k s[i] is b[k]. */
  private static void solveVandermonde(List<Complex> x, Complex[] b) {
    int n = b.length;
    for (int k = 0; k < n - 1; k++) {
      for (int i = n - 1; i > k; i--) {
        b[i] = b[i].subtract(x.get(k).multiply(b[i - 1]));
      }
    }
    for (int k = n - 2; k >= 0; k--) {
      for (int i = k + 1; i < n; i++) {
        b[i] = b[i].divide(x.get(i).subtract(x.get(i - k - 1)));
      }
      for (int i = k; i < n - 1; i++) {
        b[i] = b[i].subtract(b[i + 1]);
      }
    }
  }
}
