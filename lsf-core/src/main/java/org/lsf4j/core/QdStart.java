package org.lsf4j.core;

/** Estimates from Q-D at alpha = 1. The effort is the number of steps. */
final class QdStart implements Start {
  /**
   * Above this order, rounding in the powers of t begins to swamp the roots: it grows as 2^(p/2).
   */
  static final int MAX_ORDER = 64;

  private final FoldedMatrix matrix;
  private final double[] coefficients;

  QdStart(int degree) {
    matrix = new FoldedMatrix(degree, 1);
    coefficients = new double[degree + 1];
  }

  @Override
  public void estimate(double[] g, int effort, double[] y) {
    int n = g.length - 1;
    matrix.apply(g, coefficients);
    QdTable.run(coefficients, n, effort, y);
    for (int k = 0; k < n; k++) {
      y[k] = Angles.fromTangentSquared(y[k]);
    }
  }
}
