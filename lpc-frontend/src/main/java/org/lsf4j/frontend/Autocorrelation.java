package org.lsf4j.frontend;

/**
 * The autocorrelation of a frame, the pipeline's main cost.
 *
 * <p>HotSpot does not vectorise a sum, and one sum at a time waits on each addition. So six lags
 * share a pass over the frame: six independent sums, and two loads for six products.
 */
final class Autocorrelation {
  private static final int LAGS_PER_PASS = 6;

  private Autocorrelation() {}

  /** Returns the length that the result needs, and the zeros that must follow the frame. */
  static int padding(int order) {
    return order + LAGS_PER_PASS;
  }

  /** Writes lags 0 to {@code order}, and up to five more. */
  static void compute(double[] x, int length, int order, double[] r) {
    for (int lag = 0; lag <= order; lag += LAGS_PER_PASS) {
      sixLags(x, length - lag, lag, r);
    }
  }

  private static void sixLags(double[] x, int count, int lag, double[] r) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    double s4 = 0;
    double s5 = 0;
    for (int i = 0; i < count; i++) {
      double value = x[i];
      s0 += value * x[i + lag];
      s1 += value * x[i + lag + 1];
      s2 += value * x[i + lag + 2];
      s3 += value * x[i + lag + 3];
      s4 += value * x[i + lag + 4];
      s5 += value * x[i + lag + 5];
    }
    r[lag] = s0;
    r[lag + 1] = s1;
    r[lag + 2] = s2;
    r[lag + 3] = s3;
    r[lag + 4] = s4;
    r[lag + 5] = s5;
  }
}
