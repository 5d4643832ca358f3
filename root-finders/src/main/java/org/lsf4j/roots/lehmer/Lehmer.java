package org.lsf4j.roots.lehmer;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.Enclosures;
import org.lsf4j.roots.Polynomial;
import org.lsf4j.roots.Zeros;
import org.lsf4j.roots.internal.Numbers;
import org.lsf4j.roots.internal.search.Search;

/**
 * Closes in on a zero with ever smaller discs. It needs no start and converges always, but only
 * linearly. {@link Polynomial#condition} tells how many digits of each zero to believe.
 */
public final class Lehmer {
  /** Enough halvings or doublings to cross the whole range of {@code double}. */
  private static final int MAX_STEPS = 2200;

  /** Eighths of a turn from the direction of the origin, nearest first. */
  private static final int[] DISC_ORDER = {0, 7, 1, 6, 2, 5, 3, 4};

  /** Deflation costs some digits, so the zeros are held to a looser test than a polished one. */
  private static final double MOST_BACKWARD_ERROR = 1e-9;

  /** A search that breaks down early is tried in this many other directions. */
  private static final int TURNS = 8;

  private Lehmer() {}

  /**
   * {@return the zeros that {@link Enclosures} confirms, roughly from the smallest up}
   *
   * @param f the polynomial
   */
  public static Zeros zeros(Polynomial f) {
    return Enclosures.of(f, estimates(f)).zeros();
  }

  /**
   * {@return the points at which {@link #zeros} stops, before their check; they may be wrong or too
   * few}
   *
   * @param f the polynomial
   */
  public static List<Complex> estimates(Polynomial f) {
    return Search.besideOrigin(f, Lehmer::deflating);
  }

  private static List<Complex> deflating(Polynomial f) {
    List<Complex> found = new ArrayList<>();
    double radius = 1.1 * Search.meanRadius(f);
    double direction = 0;
    for (Polynomial rest = f; rest.degree() > 0; ) {
      double inner = emptyRadius(rest.taylor(Complex.ZERO, rest.degree() + 1), radius);
      Complex zero = search(rest, inner, direction);
      for (int turn = 1; turn <= TURNS && !rest.isZero(zero); turn++) {
        zero = search(rest, inner, direction + turn * Search.GOLDEN_ANGLE);
      }
      if (!(f.backwardError(zero) <= MOST_BACKWARD_ERROR)) {
        break;
      }
      found.add(zero);
      rest = rest.deflate(zero);
      // Stewart's restart: from the first annulus of this search, towards the conjugate, (2.3).
      radius = 2 * inner;
      direction = found.size() % 2 == 1 ? -zero.arg() : emptiest(found);
    }
    return found;
  }

  /**
   * Returns the direction furthest from the zeros found. Dividing out a run of neighbours would
   * lose digits fast.
   */
  private static double emptiest(List<Complex> found) {
    double[] angles = found.stream().mapToDouble(Complex::arg).sorted().toArray();
    double widest = angles[0] + 2 * Math.PI - angles[angles.length - 1];
    double middle = angles[0] - widest / 2;
    for (int i = 1; i < angles.length; i++) {
      if (angles[i] - angles[i - 1] > widest) {
        widest = angles[i] - angles[i - 1];
        middle = angles[i] - widest / 2;
      }
    }
    return middle;
  }

  /**
   * {@return whether a closed disc holds a zero, by the test of Schur and Cohn}
   *
   * @param f the polynomial
   * @param centre the disc's centre
   * @param radius its radius, above 0
   */
  public static boolean hasZeroIn(Polynomial f, Complex centre, double radius) {
    Numbers.require(radius > 0, "the radius must be above 0");
    return hasZeroWithin(f.taylor(centre, f.degree() + 1), radius);
  }

  /** Runs until it breaks down, which is when rounding leaves no disc with a zero in it. */
  private static Complex search(Polynomial f, double firstInner, double firstDirection) {
    Complex centre = Complex.ZERO;
    Complex[] shifted = f.taylor(centre, f.degree() + 1);
    double radius = firstInner;
    for (int step = 0; step < MAX_STEPS && shifted[0].abs() != 0; step++) {
      double inner = step == 0 ? firstInner : emptyRadius(shifted, radius);
      double direction = centre.abs() == 0 ? firstDirection : centre.negate().arg();
      Complex from = centre;
      radius = inner * 7 / 8;
      for (int eighth : DISC_ORDER) {
        Complex candidate =
            from.add(Complex.ofPolar(inner * 13 / 8, direction + eighth * Math.PI / 4));
        shifted = f.taylor(candidate, f.degree() + 1);
        if (hasZeroWithin(shifted, radius)) {
          centre = candidate;
          break;
        }
      }
      if (centre.equals(from) || radius < Numbers.ROUNDING * centre.abs()) {
        break;
      }
    }
    return centre;
  }

  /** Returns a radius that holds no zero, while twice as much holds one. */
  private static double emptyRadius(Complex[] shifted, double guess) {
    boolean shrinking = hasZeroWithin(shifted, guess);
    double radius = guess;
    for (int step = 0; step < MAX_STEPS; step++) {
      double next = shrinking ? radius / 2 : radius * 2;
      if (hasZeroWithin(shifted, next) != shrinking) {
        return Math.min(radius, next);
      }
      radius = next;
    }
    return radius;
  }

  private static boolean hasZeroWithin(Complex[] shifted, double radius) {
    Complex[] c = scaled(shifted, radius);
    for (int n = c.length - 1; n > 0; n--) {
      Complex m = c[n].divide(c[0].conj());
      if (!(m.norm() < 1)) {
        return true;
      }
      for (int i = 0, j = n; i <= j; i++, j--) {
        Complex low = c[i].subtract(m.multiply(c[j].conj()));
        c[j] = c[j].subtract(m.multiply(c[i].conj()));
        c[i] = low;
      }
    }
    return false;
  }

  /**
   * Maps the disc to the unit one. Powers of two keep the largest term near 1, so none overflows.
   */
  private static Complex[] scaled(Complex[] a, double radius) {
    int shift = Math.getExponent(radius);
    double mantissa = Math.scalb(radius, -shift);
    int top = Integer.MIN_VALUE;
    for (int i = 0; i < a.length; i++) {
      double size = Math.abs(a[i].real()) + Math.abs(a[i].imag());
      top = size == 0 ? top : Math.max(top, Math.getExponent(size) + i * shift);
    }
    Complex[] c = new Complex[a.length];
    double power = 1;
    for (int i = 0; i < a.length; i++, power *= mantissa) {
      int exponent = i * shift - top;
      c[i] =
          Complex.ofCartesian(
              Math.scalb(a[i].real(), exponent) * power, Math.scalb(a[i].imag(), exponent) * power);
    }
    return c;
  }
}
