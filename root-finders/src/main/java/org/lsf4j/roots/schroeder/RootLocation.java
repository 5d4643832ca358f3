package org.lsf4j.roots.schroeder;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.Polynomial;
import org.lsf4j.roots.internal.Numbers;

/** Where the zeros of a polynomial of degree 1 or more can lie. */
public final class RootLocation {
  private static final double LOG_RANGE = 700;
  private static final int HALVINGS = 120;

  /**
   * A ring about the origin.
   *
   * @param inner its inner radius
   * @param outer its outer radius
   */
  public record Annulus(double inner, double outer) {}

  /**
   * A rectangle with sides along the axes.
   *
   * @param left the least real part
   * @param right the greatest
   * @param bottom the least imaginary part
   * @param top the greatest
   */
  public record Rectangle(double left, double right, double bottom, double top) {}

  private RootLocation() {}

  /**
   * {@return Cauchy's radius, which no zero exceeds}
   *
   * @param f the polynomial
   */
  public static double cauchy(Polynomial f) {
    return Math.exp(crossing(x -> excess(f, f.degree(), x), LOG_RANGE, -LOG_RANGE));
  }

  static double innerRadius(Polynomial f) {
    return f.coefficient(0).abs() == 0
        ? 0
        : Math.exp(crossing(x -> excess(f, 0, x), -LOG_RANGE, LOG_RANGE));
  }

  /**
   * {@return Birkhoff's ring, which holds the largest zero}
   *
   * @param f the polynomial
   */
  public static Annulus birkhoff(Polynomial f) {
    double outer = cauchy(f);
    return new Annulus((Math.pow(2, 1.0 / f.degree()) - 1) * outer, outer);
  }

  /**
   * {@return Kuniyeda's radius, from the p-norm of the coefficients, which no zero exceeds}
   *
   * @param f the polynomial
   * @param p above 1
   */
  public static double kuniyeda(Polynomial f, double p) {
    return fromPowerSum(ratios(f).map(ratio -> Math.pow(ratio, p)).sum(), p);
  }

  /**
   * {@return Montel's looser radius, from the largest coefficient}
   *
   * @param f the polynomial
   * @param p above 1
   */
  public static double montel(Polynomial f, double p) {
    return fromPowerSum(f.degree() * Math.pow(ratios(f).max().orElse(0), p), p);
  }

  /**
   * {@return Montel's radius, T (x), within which at least so many zeros lie; for all of them it is
   * Cauchy's simple one, T (v)}
   *
   * @param f the polynomial
   * @param count 1 to the degree
   */
  public static double holding(Polynomial f, int count) {
    Numbers.require(count >= 1 && count <= f.degree(), "the count must be 1 to the degree");
    return 1
        + Math.pow(ratios(f).limit(count + 1L).max().orElse(0), 1.0 / (f.degree() - count + 1));
  }

  private static DoubleStream ratios(Polynomial f) {
    return IntStream.range(0, f.degree())
        .mapToDouble(j -> f.coefficient(j).abs() / f.coefficient(f.degree()).abs());
  }

  private static double fromPowerSum(double sum, double p) {
    Numbers.require(p > 1, "p must be above 1");
    return Math.pow(1 + Math.pow(sum, 1 / (p - 1)), (p - 1) / p);
  }

  /**
   * {@return Pellet's ring, which holds no zero and has exactly k within it, if there is one}
   *
   * @param f the polynomial
   * @param k 1 to the degree less 1
   */
  public static Optional<Annulus> pellet(Polynomial f, int k) {
    Numbers.require(k >= 1 && k < f.degree(), "k must be 1 to the degree less 1");
    DoubleUnaryOperator excess = x -> excess(f, k, x);
    double low = -LOG_RANGE;
    double high = LOG_RANGE;
    // The excess is convex in the logarithm of the radius, so cutting thirds finds its minimum.
    for (int i = 0; i < HALVINGS; i++) {
      double third = (high - low) / 3;
      if (excess.applyAsDouble(low + third) < excess.applyAsDouble(high - third)) {
        high -= third;
      } else {
        low += third;
      }
    }
    return excess.applyAsDouble(low) < 0
        ? Optional.of(
            new Annulus(
                Math.exp(crossing(excess, low, -LOG_RANGE)),
                Math.exp(crossing(excess, low, LOG_RANGE))))
        : Optional.empty();
  }

  /**
   * Widens Pellet's ring as Marden does, T (ix). The wider ring holds no zero z at which a[k] z^k /
   * a[0] has a real part of 0 or more, which is so in k sectors that make up half of it.
   *
   * @param f the polynomial, with a constant term
   * @param k 2 to the degree less 1
   * @return the wider ring, if there is one
   */
  public static Optional<Annulus> marden(Polynomial f, int k) {
    Numbers.require(
        k >= 2 && k < f.degree() && f.coefficient(0).abs() > 0,
        "k must be 2 to the degree less 1, and the constant term not 0");
    return pellet(f.deflate(Complex.ZERO), k - 1);
  }

  /** Returns ln of the other terms' moduli, summed, over term k's, at the radius exp(x). */
  private static double excess(Polynomial f, int k, double x) {
    double[] logs =
        IntStream.rangeClosed(0, f.degree())
            .filter(j -> j != k)
            .mapToDouble(j -> Math.log(f.coefficient(j).abs()) + (j - k) * x)
            .toArray();
    double top = Arrays.stream(logs).reduce(-Double.MAX_VALUE, Math::max);
    return top
        + Math.log(Arrays.stream(logs).map(log -> Math.exp(log - top)).sum())
        - Math.log(f.coefficient(k).abs());
  }

  /** Bisects, and returns the end at which the function is still negative. */
  private static double crossing(DoubleUnaryOperator f, double negative, double positive) {
    for (int i = 0; i < HALVINGS / 2; i++) {
      double middle = (negative + positive) / 2;
      if (f.applyAsDouble(middle) < 0) {
        negative = middle;
      } else {
        positive = middle;
      }
    }
    return negative;
  }

  /**
   * Counts zeros by the signs in Wall and Frank's test fraction (9.4). If a pivot vanishes it
   * counts just to either side of the line instead.
   *
   * @param f the polynomial
   * @param x where the vertical line crosses the real axis
   * @return how many zeros lie to its right; nothing if one is too near the line to tell
   */
  public static OptionalInt countRightOf(Polynomial f, double x) {
    OptionalInt count = count(f, x);
    if (count.isPresent()) {
      return count;
    }
    double shift = 1e-4 * Math.max(Math.abs(x), cauchy(f));
    OptionalInt right = count(f, x + shift);
    return count(f, x - shift).equals(right) ? right : OptionalInt.empty();
  }

  /**
   * {@return how many zeros have a positive real part, by Routh's array in exact arithmetic;
   * nothing if a pivot is 0}
   *
   * @param f a real polynomial
   */
  public static OptionalInt routh(Polynomial f) {
    return RouthArray.signChanges(f);
  }

  /**
   * {@return Wall's rectangle, T (xii), which holds every zero; nothing if the test fraction does
   * not exist}
   *
   * @param f the polynomial
   */
  public static Optional<Rectangle> wall(Polynomial f) {
    TestFraction fraction = TestFraction.of(f, 0);
    return fraction.c().length < f.degree()
        ? Optional.empty()
        : Optional.of(
            new Rectangle(
                -fraction.bound(Complex.I.negate()),
                fraction.bound(Complex.I),
                -fraction.bound(Complex.ONE.negate()),
                fraction.bound(Complex.ONE)));
  }

  private static OptionalInt count(Polynomial f, double x) {
    double[] c = TestFraction.of(f, x).c();
    return c.length < f.degree()
        ? OptionalInt.empty()
        : OptionalInt.of((int) Arrays.stream(c).filter(v -> v < 0).count());
  }
}
