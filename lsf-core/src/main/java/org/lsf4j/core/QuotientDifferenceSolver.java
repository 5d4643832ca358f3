package org.lsf4j.core;

/** Petrinović's chain: {@link FoldedMatrix}, a fixed count of {@link QdTable} steps, angles. */
final class QuotientDifferenceSolver extends ClassicSolver {
  private final FoldedMatrix[] matrices;
  private final int iterations;
  private final double warpSquared;
  private final double[] coefficients;
  private final double[] estimates;

  QuotientDifferenceSolver(int order, double alpha, int iterations) {
    super(order);
    this.iterations = iterations;
    int degree = SumAndDifference.degree(order, SumAndDifference.SUM);
    FoldedMatrix sum = new FoldedMatrix(degree, alpha);
    matrices = new FoldedMatrix[] {sum, order % 2 == 0 ? sum : new FoldedMatrix(degree - 1, alpha)};
    double warp = (1 - alpha) / (1 + alpha);
    warpSquared = warp * warp;
    coefficients = new double[degree + 1];
    estimates = new double[degree];
  }

  @Override
  boolean search(double[][] halves, double[] y) {
    for (int which = 0; which < 2; which++) {
      int n = halves[which].length - 1;
      matrices[which].apply(halves[which], coefficients);
      QdTable.run(coefficients, n, iterations, estimates);
      for (int k = 0; k < n; k++) {
        // Undo the warp: t = v / (1 - c^2 v), and y = 2 (1 - t) / (1 + t).
        double v = estimates[k];
        y[2 * k + which] = 2 - 4 * v / (1 + (1 - warpSquared) * v);
      }
    }
    return true;
  }
}
