package org.lsf4j.roots.schroeder;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.AnalyticFunction;
import org.lsf4j.roots.internal.Numbers;

/**
 * Counts of an analytic function's zeros from its values on a contour. They rest on samples, taken
 * ever closer where the function turns fast, and give nothing if a zero lies too near the contour.
 */
public final class ContourCount {
  private static final int FIRST_PIECES = 256;
  private static final int MOST_SAMPLES = 1 << 18;

  /**
   * The most that the function's logarithm may change, by its slope at either end, along one piece.
   */
  private static final double MOST_CHANGE = 0.25;

  private ContourCount() {}

  /**
   * {@return the zeros less the poles inside a circle, by the argument principle}
   *
   * @param f the function
   * @param centre of the circle
   * @param radius above 0
   */
  public static OptionalInt insideCircle(AnalyticFunction f, Complex centre, double radius) {
    return winding(values(f, circle(centre, radius)));
  }

  /**
   * {@return the zeros less the poles inside a polygon, by the argument principle}
   *
   * @param f the function
   * @param corners three or more, anticlockwise
   */
  public static OptionalInt insidePolygon(AnalyticFunction f, List<Complex> corners) {
    int n = corners.size();
    Numbers.require(n >= 3, "a polygon needs three corners");
    List<Complex> values = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      Complex from = corners.get(i);
      Complex side = corners.get((i + 1) % n).subtract(from);
      List<Complex> along = values(f, t -> from.add(side.multiply(t)));
      if (along.isEmpty()) {
        return OptionalInt.empty();
      }
      values.addAll(along);
    }
    return winding(values);
  }

  /**
   * {@return Backlund's most zeros inside a circle, T (ii): half the sign changes of Re f on it}
   *
   * @param f the function, with no pole inside
   * @param centre of the circle
   * @param radius above 0
   */
  public static OptionalInt backlund(AnalyticFunction f, Complex centre, double radius) {
    List<Complex> values = values(f, circle(centre, radius));
    long changes =
        IntStream.range(1, values.size())
            .filter(i -> (values.get(i).real() > 0) != (values.get(i - 1).real() > 0))
            .count();
    return values.isEmpty() ? OptionalInt.empty() : OptionalInt.of((int) (changes + 1) / 2);
  }

  /**
   * {@return by Jensen's formula, the sum of ln(radius / distance from the centre) over the zeros
   * inside a circle}
   *
   * @param f the function, with no pole inside and no zero at the centre
   * @param centre of the circle
   * @param radius above 0
   */
  public static OptionalDouble jensen(AnalyticFunction f, Complex centre, double radius) {
    DoubleFunction<Complex> circle = circle(centre, radius);
    double atCentre = Math.log(f.value(centre).abs());
    double last = Double.NaN;
    for (int count = FIRST_PIECES + 1; count <= MOST_SAMPLES; count = 2 * count - 1) {
      double step = 1.0 / count;
      double mean =
          IntStream.range(0, count)
                      .mapToDouble(i -> Math.log(f.value(circle.apply(i * step)).abs()))
                      .sum()
                  * step
              - atCentre;
      if (Math.abs(mean - last) <= 1e-11 * (1 + Math.abs(atCentre) + Math.abs(mean))) {
        return OptionalDouble.of(mean);
      }
      last = mean;
    }
    return OptionalDouble.empty();
  }

  /**
   * {@return the most zeros within a share of the radius, T (iii), from {@link #jensen}}
   *
   * @param f the function, with no pole inside and no zero at the centre
   * @param centre of the circle
   * @param radius above 0
   * @param share between 0 and 1
   */
  public static OptionalInt jensenBound(
      AnalyticFunction f, Complex centre, double radius, double share) {
    Numbers.require(share > 0 && share < 1, "the share must lie between 0 and 1");
    return jensen(f, centre, radius).stream()
        .mapToInt(sum -> (int) ((sum + 1e-8) / -Math.log(share)))
        .findFirst();
  }

  private static DoubleFunction<Complex> circle(Complex centre, double radius) {
    Numbers.require(radius > 0, "the radius must be above 0");
    return t -> centre.add(Complex.ofPolar(radius, 2 * Math.PI * t));
  }

  private static OptionalInt winding(List<Complex> values) {
    double turns =
        IntStream.range(1, values.size())
                .mapToDouble(i -> values.get(i).divide(values.get(i - 1)).arg())
                .sum()
            / (2 * Math.PI);
    return values.isEmpty() ? OptionalInt.empty() : OptionalInt.of((int) Math.round(turns));
  }

  /** Walks a path from 0 to 1, and returns the values met, or none if it cannot get past a zero. */
  private static List<Complex> values(AnalyticFunction f, DoubleFunction<Complex> path) {
    Complex z = path.apply(0);
    Complex[] here = f.taylor(z, 3);
    List<Complex> values = new ArrayList<>(List.of(here[0]));
    double t = 0;
    double step = 1.0 / FIRST_PIECES;
    for (int samples = 0; t < 1; samples++) {
      if (samples == MOST_SAMPLES || step < 1e-12 || f.isZero(z)) {
        return List.of();
      }
      Complex next = path.apply(Math.min(1, t + step));
      Complex[] there = f.taylor(next, 3);
      if (next.subtract(z).abs() * Math.max(pace(here), pace(there)) <= MOST_CHANGE) {
        values.add(there[0]);
        z = next;
        here = there;
        t += step;
        step = Math.min(1.0 / FIRST_PIECES, 2 * step);
      } else {
        step /= 2;
      }
    }
    return values;
  }

  /** The second derivative notices a pair of zeros whose slopes cancel. */
  private static double pace(Complex[] taylor) {
    return Math.max(
        taylor[1].abs() / taylor[0].abs(), Math.sqrt(taylor[2].abs() / taylor[0].abs()));
  }
}
