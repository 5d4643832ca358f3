package org.lsf4j.core;

/**
 * The quotient-difference scheme, equations (3) to (6) of the paper. It estimates all roots of a
 * polynomial at once, if they are real, positive and distinct. Each step shrinks a root's error by
 * about the ratio of that root to its nearer neighbour.
 */
final class QdTable {
  private QdTable() {}

  /**
   * Runs a fixed number of steps, leaving out the last quotient step, which changes no estimate.
   *
   * @param b n + 1 coefficients, ascending; used up as the table's e row
   * @param x receives the n roots, ascending
   */
  static void run(double[] b, int n, int steps, double[] x) {
    double[] e = b;
    double below = 0;
    for (int k = 0; k < n; k++) {
      e[k] = b[k] / b[k + 1];
      x[k] = below - e[k];
      below = e[k];
    }
    for (int step = 1; step < steps && n > 1; step++) {
      below = 0;
      for (int k = 0; k < n - 1; k++) {
        double above = e[k] * x[k] / x[k + 1];
        e[k] = above;
        x[k] = x[k] - above + below;
        below = above;
      }
      x[n - 1] += below;
    }
  }
}
