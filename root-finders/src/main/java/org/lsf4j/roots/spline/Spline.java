package org.lsf4j.roots.spline;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lsf4j.roots.Polynomial;
import org.lsf4j.roots.internal.Numbers;
import org.lsf4j.roots.internal.exact.Dyadic;
import org.lsf4j.roots.internal.exact.ExactPolynomial;

/** A real, continuous spline in B-spline form. */
public final class Spline {
  final int degree;
  final double[] knots;
  final double[] coefficients;

  private Spline(int degree, double[] knots, double[] coefficients) {
    this.degree = degree;
    this.knots = knots;
    this.coefficients = coefficients;
  }

  /**
   * {@return the spline with these knots and coefficients}
   *
   * @param degree d, from 1
   * @param knots rising, each end d + 1 times and no other more than d times
   * @param coefficients finite, and d + 1 fewer than the knots
   */
  public static Spline of(int degree, double[] knots, double[] coefficients) {
    int n = coefficients.length;
    Numbers.require(
        degree >= 1 && n > degree && knots.length == n + degree + 1,
        "the counts do not fit the degree");
    Numbers.require(
        DoubleStream.concat(Arrays.stream(knots), Arrays.stream(coefficients))
            .allMatch(Double::isFinite),
        "a knot or coefficient is not finite");
    Numbers.require(
        knots[0] == knots[degree]
            && knots[n] == knots[n + degree]
            && IntStream.range(1, knots.length).allMatch(i -> knots[i - 1] <= knots[i])
            && IntStream.range(1, n).allMatch(i -> knots[i] < knots[i + degree]),
        "the knots must rise, each end degree + 1 times and no other more than degree times");
    return new Spline(degree, knots.clone(), coefficients.clone());
  }

  /**
   * {@return the polynomial with these Bernstein coefficients}
   *
   * @param coefficients two or more
   * @param low the start of the interval
   * @param high its end
   */
  public static Spline bernstein(double[] coefficients, double low, double high) {
    int n = coefficients.length;
    return of(
        n - 1,
        IntStream.range(0, 2 * n).mapToDouble(i -> i < n ? low : high).toArray(),
        coefficients);
  }

  /**
   * {@return a polynomial in Bernstein form}
   *
   * @param f real, of degree 1 or more
   * @param low the start of the interval
   * @param high its end
   */
  public static Spline bernstein(Polynomial f, double low, double high) {
    Numbers.require(f.isReal(), "knot insertion needs real coefficients");
    int n = f.degree();
    Numbers.require(
        Double.isFinite(low) && Double.isFinite(high), "a knot or coefficient is not finite");
    List<Dyadic> scaled = ExactPolynomial.of(n, f::coefficient).scaledBernstein(low, high);
    double[] b = new double[n + 1];
    Arrays.setAll(b, i -> scaled.get(i).toComplex().real() / Numbers.binomial(n, i));
    return bernstein(b, low, high);
  }

  /**
   * {@return the spline's value}
   *
   * @param x between the end knots
   */
  public double value(double x) {
    Numbers.require(x >= knots[0] && x <= end(), "x lies outside the spline");
    return x == end() ? coefficients[coefficients.length - 1] : from(x).coefficients[0];
  }

  double end() {
    return knots[knots.length - 1];
  }

  /** Returns the same spline with one more knot, by Boehm's rule. */
  Spline insert(double x) {
    int last = lastKnotUpTo(x);
    double[] c = new double[coefficients.length + 1];
    for (int i = 0; i < c.length; i++) {
      if (i <= last - degree || i > last) {
        c[i] = coefficients[i > last ? i - 1 : i];
      } else {
        double share = (x - knots[i]) / (knots[i + degree] - knots[i]);
        c[i] = (1 - share) * coefficients[i - 1] + share * coefficients[i];
      }
    }
    double[] t = new double[knots.length + 1];
    Arrays.setAll(t, i -> i <= last ? knots[i] : i == last + 1 ? x : knots[i - 1]);
    return new Spline(degree, t, c);
  }

  /** Returns the part from x to the end. */
  Spline from(double x) {
    Spline split = this;
    while (split.knots[split.lastKnotUpTo(x) - degree] < x) {
      split = split.insert(x);
    }
    int first = split.lastKnotUpTo(x) - degree;
    return new Spline(
        degree,
        Arrays.copyOfRange(split.knots, first, split.knots.length),
        Arrays.copyOfRange(split.coefficients, first, split.coefficients.length));
  }

  private int lastKnotUpTo(double x) {
    int last = degree;
    while (last + 1 < coefficients.length && knots[last + 1] <= x) {
      last++;
    }
    return last;
  }
}
