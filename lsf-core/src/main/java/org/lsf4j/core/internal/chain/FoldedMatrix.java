package org.lsf4j.core.internal.chain;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;

/**
 * {@link AllPassWarp}, {@link Chebyshev} and {@link Taylor} as one matrix, which takes a half
 * polynomial to the polynomial that Q-D solves. It is built in integers and rounded once, because
 * multiplying the three out in {@code double} loses every digit by order 20.
 *
 * <p>Q-D does not mind a change of scale, so the variable is not the paper's x but v = x / (2c^2) =
 * t / (1 + c^2 t), with c = (1 - alpha) / (1 + alpha) and t = tan^2(w/2). That has a limit at alpha
 * = 1, namely t.
 */
final class FoldedMatrix {
  private static final int ALPHA_DECIMALS = 17;

  private FoldedMatrix() {}

  /**
   * Returns the matrix of degree n. Element i (n + 1) + k is what g[k] adds to the coefficient of
   * v^i.
   */
  static double[] of(int n, double alpha) {
    double[] matrix = new double[(n + 1) * (n + 1)];
    BigInteger[][] columns = alpha == 1 ? limit(n) : chain(n, alpha);
    BigDecimal scale = new BigDecimal(columns[n][0]);
    for (int i = 0; i <= n; i++) {
      for (int k = 0; k <= n; k++) {
        matrix[i * (n + 1) + k] =
            alpha == 1
                ? columns[k][i].doubleValue()
                : new BigDecimal(columns[k][i]).divide(scale, MathContext.DECIMAL128).doubleValue();
      }
    }
    return matrix;
  }

  private static BigInteger[][] chain(int n, double alpha) {
    BigDecimal fraction =
        BigDecimal.valueOf(alpha).setScale(ALPHA_DECIMALS, RoundingMode.DOWN).stripTrailingZeros();
    BigInteger m = fraction.unscaledValue();
    BigInteger d = BigInteger.TEN.pow(fraction.scale());
    BigInteger[] rescale = new BigInteger[n + 1];
    Arrays.setAll(
        rescale, i -> d.subtract(m).pow(2 * i).shiftLeft(i).multiply(d.add(m).pow(2 * (n - i))));
    BigInteger[][] columns = AllPassWarp.images(n, m, d);
    for (int k = 0; k <= n; k++) {
      BigInteger[] b = Taylor.aboutOne(Chebyshev.toPowers(columns[k]));
      Arrays.setAll(columns[k], i -> b[i].multiply(rescale[i]));
    }
    return columns;
  }

  /** Uses cos(jw) (1 + t)^j = the sum over i of (-1)^i C(2j, 2i) t^i. */
  private static BigInteger[][] limit(int n) {
    BigInteger[][] columns = new BigInteger[n + 1][n + 1];
    for (int j = 0; j <= n; j++) {
      BigInteger[] column = columns[n - j];
      Arrays.fill(column, BigInteger.ZERO);
      column[0] = j == 0 ? BigInteger.ONE : BigInteger.valueOf(2);
      for (int i = 1; i <= j; i++) {
        long rest = 2L * (j - i);
        column[i] =
            column[i - 1]
                .multiply(BigInteger.valueOf(-(rest + 2) * (rest + 1)))
                .divide(BigInteger.valueOf(2L * i * (2 * i - 1)));
      }
      for (int top = j + 1; top <= n; top++) {
        for (int i = top; i > 0; i--) {
          column[i] = column[i].add(column[i - 1]);
        }
      }
    }
    return columns;
  }
}
