package org.lsf4j.frontend.internal;

/**
 * Levinson and Durbin's recursion from an autocorrelation to the best all-pole filter.
 *
 * <p>The new filter is the old one plus k times its reverse. So the next stage's correlation is
 * that of the old filter plus k times that of its reverse, and both are summed while k is still
 * being divided out. That takes the sum off the chain of operations that wait for each other.
 */
final class Levinson {
  /** Below this share of the power the residual is rounding error, and more poles would be too. */
  static final double LEAST_RESIDUAL = 1e-12;

  /**
   * Above this share, rounding the coefficients has not been seen to make a filter unstable. The
   * tests hold that against tones at every order.
   */
  static final double SAFE_RESIDUAL = 5e-10;

  private Levinson() {}

  /**
   * Fills the filter and its reflection coefficients. Stages that have nothing left to predict stay
   * zero, so silence gives the flat filter.
   *
   * @param r the autocorrelation, with room for two more lags, whose values do not matter
   * @return the energy of the residual
   */
  static double solve(double[] r, double[] a, double[] reflections) {
    a[0] = 1;
    double residual = r[0];
    double sum = r[1];
    double ahead = r[2];
    double reversed = r[1];
    int m = 1;
    for (; m < a.length; m++) {
      double k = -sum / residual;
      double next = residual + k * sum;
      if (!(next > LEAST_RESIDUAL * r[0])) {
        break;
      }
      residual = next;
      reflections[m - 1] = k;
      a[m] = k;
      sum = ahead + k * reversed;
      ahead = r[m + 2] + k * r[2];
      reversed = r[1] + k * r[m + 1];
      int i = 1;
      int j = m - 1;
      for (; i < j; i++, j--) {
        double low = a[i] + k * a[j];
        double high = a[j] + k * a[i];
        a[i] = low;
        a[j] = high;
        ahead += low * r[j + 2] + high * r[i + 2];
        reversed += low * r[i + 1] + high * r[j + 1];
      }
      if (i == j) {
        a[i] += k * a[i];
        ahead += a[i] * r[i + 2];
        reversed += a[i] * r[i + 1];
      }
    }
    for (; m < a.length; m++) {
      a[m] = 0;
      reflections[m - 1] = 0;
    }
    return residual;
  }
}
