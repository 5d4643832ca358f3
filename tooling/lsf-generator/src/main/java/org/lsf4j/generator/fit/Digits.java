package org.lsf4j.generator.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The little that fitting needs in 50 digits. */
final class Digits {
  static final MathContext CONTEXT = new MathContext(50);

  private static final int SINE_TERMS = 25;

  private Digits() {}

  /** Takes an angle up to pi/2. */
  static BigDecimal sine(BigDecimal x) {
    BigDecimal sum = x;
    BigDecimal term = x;
    for (long k = 1; k < SINE_TERMS; k++) {
      term = term.multiply(x.pow(2)).divide(BigDecimal.valueOf(-2 * k * (2 * k + 1)), CONTEXT);
      sum = sum.add(term, CONTEXT);
    }
    return sum;
  }

  /** Solves equations, each given with its right side last, by Gauss-Jordan elimination. */
  static double[] solve(BigDecimal[][] equations) {
    int n = equations.length;
    for (int column = 0; column < n; column++) {
      int at = column;
      Arrays.sort(equations, column, n, Comparator.comparing(row -> row[at].abs().negate()));
      BigDecimal[] pivot = equations[column];
      for (int i = 0; i < n; i++) {
        if (i != column) {
          BigDecimal[] row = equations[i];
          BigDecimal factor = row[column].divide(pivot[column], CONTEXT);
          Arrays.setAll(row, k -> row[k].subtract(factor.multiply(pivot[k]), CONTEXT));
        }
      }
    }
    return IntStream.range(0, n)
        .mapToDouble(i -> equations[i][n].divide(equations[i][i], CONTEXT).doubleValue())
        .toArray();
  }
}
