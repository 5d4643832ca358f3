package org.lsf4j.core;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;

/** Petrinović's equations one by one, in 150 digits, with nothing folded. For even orders. */
final class PapersEquations {
  private static final MathContext DIGITS = new MathContext(150);
  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  private final int n;
  private final BigDecimal alpha;
  private final BigDecimal[][] w;

  PapersEquations(int order, double alpha) {
    n = order / 2;
    this.alpha = BigDecimal.valueOf(alpha);
    w = new BigDecimal[n + 1][];
    Arrays.setAll(w, k -> add(product(k, 2 * n - k), product(2 * n - k, k))); // (17)
  }

  /** Returns the estimates in radians, in order or not. */
  double[] solve(double[] a, int iterations) {
    double[] lsf = new double[2 * n];
    for (int half = 0; half < 2; half++) {
      BigDecimal[] x =
          iterate(taylor(chebyshev(warp(halve(a, half == 0 ? ONE : ONE.negate())))), iterations);
      for (int k = 1; k <= n; k++) {
        lsf[2 * (k - 1) + half] = angle(x[k]);
      }
    }
    return lsf;
  }

  /** Equation (14). */
  private BigDecimal[] halve(double[] a, BigDecimal sign) {
    BigDecimal[] r = zeros(n + 1);
    r[0] = ONE;
    for (int k = 1; k <= n; k++) {
      r[k] =
          new BigDecimal(a[k])
              .add(sign.multiply(new BigDecimal(a[2 * n + 1 - k]).subtract(r[k - 1])));
    }
    return r;
  }

  /** N^i D^j, with N and D from equation (16). */
  private BigDecimal[] product(int i, int j) {
    BigDecimal[] f = zeros(2 * n + 1);
    f[0] = ONE;
    for (int factor = 0; factor < i + j; factor++) {
      for (int l = 2 * n; l >= 0; l--) {
        BigDecimal before = l == 0 ? ZERO : f[l - 1];
        f[l] =
            factor < i
                ? before.subtract(alpha.multiply(f[l]))
                : f[l].subtract(alpha.multiply(before));
      }
    }
    return f;
  }

  /** Equation (21). */
  private BigDecimal[] warp(BigDecimal[] r) {
    BigDecimal[] warped = zeros(n + 1);
    for (int k = 0; k <= n; k++) {
      for (int l = 0; l <= n; l++) {
        warped[l] = warped[l].add((k == n ? r[k].divide(TWO) : r[k]).multiply(w[k][l]));
      }
    }
    return warped;
  }

  /** Equations (25) and (26). */
  private BigDecimal[] chebyshev(BigDecimal[] r) {
    BigDecimal[][] t = {zeros(n + 1), zeros(n + 1)};
    t[0][0] = ONE;
    t[1][1] = ONE;
    BigDecimal[] c = zeros(n + 1);
    c[0] = r[n].divide(TWO);
    for (int j = 1; j <= n; j++) {
      BigDecimal[] now = t[j % 2];
      BigDecimal[] other = t[1 - j % 2];
      for (int i = 0; i <= n; i++) {
        c[i] = c[i].add(r[n - j].multiply(now[i]));
        other[i] = (i == 0 ? ZERO : TWO.multiply(now[i - 1])).subtract(other[i]);
      }
    }
    return c;
  }

  /** Equations (30) to (32). */
  private BigDecimal[] taylor(BigDecimal[] c) {
    for (int i = 1; i <= n; i++) {
      for (int k = n - 1; k >= i - 1; k--) {
        c[k] = c[k].add(c[k + 1]);
      }
    }
    Arrays.setAll(c, k -> k % 2 == 0 ? c[k] : c[k].negate());
    return c;
  }

  private BigDecimal[] iterate(BigDecimal[] b, int iterations) {
    BigDecimal[] x = zeros(n + 1);
    BigDecimal[] e = zeros(n + 1);
    x[n] = b[n - 1].divide(b[n], DIGITS).negate(); // (5)
    for (int k = 1; k < n; k++) {
      e[k] = b[k - 1].divide(b[k], DIGITS); // (6)
    }
    for (int i = 0; i < iterations; i++) {
      for (int k = 1; k <= n; k++) {
        x[k] = x[k].subtract(e[k]).add(e[k - 1], DIGITS); // (3)
      }
      for (int k = 1; k < n; k++) {
        e[k] = e[k].multiply(x[k]).divide(x[k + 1], DIGITS); // (4)
      }
    }
    return x;
  }

  /** Equation (29). */
  private double angle(BigDecimal x) {
    BigDecimal square = alpha.pow(2);
    double sine =
        ONE.subtract(square).doubleValue() * Math.sqrt(x.multiply(TWO.subtract(x)).doubleValue());
    return Math.atan2(
        sine,
        ONE.add(square).multiply(ONE.subtract(x)).subtract(TWO.multiply(alpha)).doubleValue());
  }

  private static BigDecimal[] add(BigDecimal[] f, BigDecimal[] g) {
    return IntStream.range(0, f.length).mapToObj(i -> f[i].add(g[i])).toArray(BigDecimal[]::new);
  }

  private static BigDecimal[] zeros(int count) {
    return Collections.nCopies(count, ZERO).toArray(BigDecimal[]::new);
  }
}
