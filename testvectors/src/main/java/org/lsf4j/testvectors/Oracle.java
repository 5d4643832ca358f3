package org.lsf4j.testvectors;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** Slow, independent judges of a solver's answers. */
public final class Oracle {
  private static final MathContext DIGITS = new MathContext(120);

  private Oracle() {}

  /** Decides stability by Schur's recursion in 120 digits. */
  public static boolean isStable(double[] a) {
    BigDecimal[] c = Arrays.stream(a).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
    for (int m = a.length - 1; m > 0; m--) {
      BigDecimal k = c[m].divide(c[0], DIGITS);
      if (k.abs().round(new MathContext(60)).compareTo(BigDecimal.ONE) >= 0) {
        return false;
      }
      BigDecimal[] next = new BigDecimal[m];
      for (int i = 0; i < m; i++) {
        next[i] = c[i].subtract(k.multiply(c[m - i]), DIGITS);
      }
      c = next;
    }
    return true;
  }

  /**
   * Returns the reference vectors' tolerance for a filter: 1e-12 plus 100 times the largest shift
   * of an LSF that rounding the coefficients can cause.
   */
  public static double tolerance(double[] a, double[] lsf) {
    double shift = 0;
    for (int j = 0; j < lsf.length; j++) {
      double size = 0;
      double slope = 0;
      for (int i = 0; i < a.length; i++) {
        double multiple = a.length / 2.0 - i;
        double phase = multiple * lsf[j] - (j % 2) * Math.PI / 2;
        size += Math.abs(a[i] * Math.cos(phase));
        slope += a[i] * multiple * Math.sin(phase);
      }
      shift = Math.max(shift, 0x1p-53 * size / Math.abs(slope));
    }
    return 1e-12 + 100 * shift;
  }

  /**
   * Tells whether LSF number {@code index}, from 0, lies within {@code tolerance} of {@code w}: the
   * polynomial it belongs to, evaluated in 120 digits, must change sign there in the direction that
   * root does. The interval must hold no other root of that polynomial.
   */
  public static boolean brackets(double[] a, int index, double w, double tolerance) {
    int before = index / 2 % 2 == 0 ? 1 : -1;
    return (w <= tolerance || sign(a, index % 2, w - tolerance) == before)
        && (w + tolerance >= Math.PI || sign(a, index % 2, w + tolerance) == -before);
  }

  /** The sign of the real (0) or imaginary (1) part of A(exp(iw)) exp(i(p + 1)w/2). */
  private static int sign(double[] a, int part, double w) {
    BigDecimal t = new BigDecimal(Math.tan(w / 4));
    BigDecimal norm = BigDecimal.ONE.add(t.multiply(t));
    BigDecimal cos = BigDecimal.ONE.subtract(t.multiply(t)).divide(norm, DIGITS);
    BigDecimal sin = t.add(t).divide(norm, DIGITS);
    // multiples[m] is cos(mw/2) or sin(mw/2).
    BigDecimal[] multiples = new BigDecimal[a.length + 1];
    multiples[0] = part == 0 ? BigDecimal.ONE : BigDecimal.ZERO;
    multiples[1] = part == 0 ? cos : sin;
    for (int m = 2; m <= a.length; m++) {
      multiples[m] = cos.add(cos).multiply(multiples[m - 1]).subtract(multiples[m - 2], DIGITS);
    }
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i < a.length; i++) {
      int m = a.length - 2 * i;
      sum =
          sum.add(
              new BigDecimal(m < 0 && part == 1 ? -a[i] : a[i]).multiply(multiples[Math.abs(m)]));
    }
    return sum.signum();
  }

  /** Returns 1/|A|^2 at a frequency in radians, straight from the coefficients. */
  public static double power(double[] a, double w) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < a.length; i++) {
      re += a[i] * Math.cos(i * w);
      im += a[i] * Math.sin(i * w);
    }
    return 1 / (re * re + im * im);
  }
}
