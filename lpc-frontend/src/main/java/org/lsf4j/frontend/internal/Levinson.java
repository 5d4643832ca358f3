package org.lsf4j.frontend.internal;

/** Levinson and Durbin's recursion from an autocorrelation to the best all-pole filter. */
final class Levinson {
  /** Below this share of the power the residual is rounding error, and more poles would be too. */
  static final double LEAST_RESIDUAL = 1e-12;

  private Levinson() {}

  /**
   * Fills the filter and its reflection coefficients. Stages that have nothing left to predict stay
   * zero, so silence gives the flat filter.
   *
   * @return the energy of the residual
   */
  static double solve(double[] r, double[] a, double[] reflections) {
    a[0] = 1;
    double residual = r[0];
    int m = 1;
    for (; m < a.length; m++) {
      double sum = r[m];
      for (int i = 1; i < m; i++) {
        sum += a[i] * r[m - i];
      }
      double k = -sum / residual;
      double next = residual + k * sum;
      if (!(next > LEAST_RESIDUAL * r[0])) {
        break;
      }
      residual = next;
      reflections[m - 1] = k;
      a[m] = k;
      for (int i = 1, j = m - 1; i <= j; i++, j--) {
        double low = a[i];
        double high = a[j];
        a[i] = low + k * high;
        a[j] = high + k * low;
      }
    }
    for (; m < a.length; m++) {
      a[m] = 0;
      reflections[m - 1] = 0;
    }
    return residual;
  }
}
