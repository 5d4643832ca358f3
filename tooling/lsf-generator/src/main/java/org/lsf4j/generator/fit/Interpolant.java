package org.lsf4j.generator.fit;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A ratio of two polynomials through given points, with coefficients ascending. The denominator is
 * monic, so one of degree 0 leaves a polynomial.
 */
public final class Interpolant {
  /** A point of the function. */
  record Point(BigDecimal x, BigDecimal value) {}

  private final double[] numerator;
  private final double[] denominator;

  Interpolant(List<Point> points, int denominatorDegree) {
    int terms = points.size() - denominatorDegree;
    BigDecimal[][] equations = new BigDecimal[points.size()][points.size() + 1];
    for (int i = 0; i < equations.length; i++) {
      Point point = points.get(i);
      Arrays.setAll(
          equations[i],
          k ->
              k < terms
                  ? point.x.pow(k, Digits.CONTEXT)
                  : point.x.pow(k - terms, Digits.CONTEXT).multiply(point.value).negate());
      equations[i][points.size()] = equations[i][points.size()].negate();
    }
    double[] unknowns = Digits.solve(equations);
    numerator = Arrays.copyOf(unknowns, terms);
    denominator = Arrays.copyOfRange(unknowns, terms, points.size() + 1);
    denominator[denominatorDegree] = 1;
  }

  /** Returns Chebyshev's nodes on [0, end], ascending. */
  static double[] nodes(int count, double end) {
    return IntStream.range(0, count)
        .mapToDouble(i -> end / 2 * (1 - StrictMath.cos(Math.PI * (i + 0.5) / count)))
        .toArray();
  }

  public double[] numerator() {
    return numerator.clone();
  }

  public double[] denominator() {
    return denominator.clone();
  }
}
