package org.lsf4j.roots.spline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.Zeros;
import org.lsf4j.roots.internal.Numbers;

/**
 * Inserts the zero of the control polygon as a knot, again and again. It needs no start, and the
 * error squares every d - 1 insertions. Rounding can hide a zero at which the sign does not change.
 * The zeros come as real {@code Complex} numbers.
 */
public final class KnotInsertion {
  /** The search goes on this far past a zero, as a share of the spline's length. */
  private static final double STEP_PAST = 1e-9;

  private static final Zeros NONE = new Zeros(List.of(), 0);

  private KnotInsertion() {}

  /**
   * {@return the leftmost zero, if there is one (Algorithm 1)}
   *
   * @param f the spline
   */
  public static Zeros first(Spline f) {
    return f.coefficients[0] == 0 ? at(f.knots[0]) : search(f, 1, true, x -> {});
  }

  /**
   * {@return the zero that one sign change of the coefficients leads to, if any (Algorithm 2)}
   *
   * @param f the spline
   * @param index the change lies between coefficients index - 1 and index
   */
  public static Zeros following(Spline f, int index) {
    Numbers.require(
        index >= 1 && index < f.coefficients.length && changesSign(f, index),
        "the sign does not change there");
    return search(f, index, false, x -> {});
  }

  /**
   * {@return all zeros from left to right; those within 1e-9 of the length apart count as one}
   *
   * @param f the spline
   */
  public static Zeros all(Spline f) {
    List<Complex> found = new ArrayList<>();
    Zeros next = first(f);
    while (!next.found().isEmpty() && found.size() < f.coefficients.length) {
      found.addAll(next.found());
      double past = Math.nextUp(next.found().get(0).real() + STEP_PAST * (f.end() - f.knots[0]));
      next = past >= f.end() ? NONE : search(f.from(past), 1, true, x -> {});
    }
    return new Zeros(found, next.missing() + next.found().size());
  }

  static Zeros search(Spline spline, int index, boolean leftmost, DoubleConsumer iterates) {
    int d = spline.degree;
    double tolerance =
        4 * Numbers.ROUNDING * Math.max(Math.abs(spline.knots[0]), Math.abs(spline.end()));
    double[] recent = new double[Math.max(2, d)];
    Arrays.fill(recent, Double.NaN);
    Spline f = spline;
    int k = index;
    for (int count = 0; count < 200 + 100 * d; count++) {
      int limit = leftmost ? f.coefficients.length : Math.min(f.coefficients.length, k + 2);
      while (k < limit && !changesSign(f, k)) {
        k++;
      }
      if (k == limit) {
        return NONE;
      }
      double[] c = f.coefficients;
      double average = Arrays.stream(f.knots, k + 1, k + d + 1).sum() / d;
      double x = average - c[k] * (f.knots[k + d] - f.knots[k]) / (d * (c[k] - c[k - 1]));
      iterates.accept(x);
      recent[count % recent.length] = x;
      if (d == 1
          || x >= f.knots[k + d]
          || x <= f.knots[k]
          || Arrays.stream(recent).allMatch(old -> Math.abs(old - x) <= tolerance)) {
        return at(x);
      }
      f = f.insert(x);
    }
    return new Zeros(List.of(), 1);
  }

  private static boolean changesSign(Spline f, int k) {
    return f.coefficients[k - 1] != 0
        && Math.signum(f.coefficients[k - 1]) != Math.signum(f.coefficients[k]);
  }

  private static Zeros at(double x) {
    return new Zeros(List.of(Numbers.real(x)), 0);
  }
}
