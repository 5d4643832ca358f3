package org.lsf4j.frontend.internal;

/**
 * The autocorrelation of one frame. Each lag is summed from the first sample to the last, the order
 * that {@link LaneCorrelation} keeps too.
 *
 * <p>HotSpot does not vectorise a sum, and one sum at a time waits on each addition. So five or six
 * lags share a pass over the frame, and their factors slide through registers.
 */
final class Autocorrelation {
  private Autocorrelation() {}

  /** Returns the length that the result needs, and the zeros that must follow the frame. */
  static int padding(int order) {
    return order + FrameKernels.SLACK;
  }

  /** Writes lags 0 to {@code order}, and up to four more. */
  static void compute(double[] x, int length, int order, double[] r) {
    int lag = 0;
    while (lag <= order) {
      int left = order + 1 - lag;
      if (left > 5 && left % 5 != 0) {
        sixLags(x, length - lag, lag, r);
        lag += 6;
      } else {
        fiveLags(x, length - lag, lag, r);
        lag += 5;
      }
    }
  }

  private static void sixLags(double[] x, int count, int lag, double[] r) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    double s4 = 0;
    double s5 = 0;
    double y0 = x[lag];
    double y1 = x[lag + 1];
    double y2 = x[lag + 2];
    double y3 = x[lag + 3];
    double y4 = x[lag + 4];
    for (int i = 0; i < count; i += 2) {
      double u = x[i];
      double y5 = x[i + lag + 5];
      double v = x[i + 1];
      double y6 = x[i + lag + 6];
      s0 = s0 + u * y0 + v * y1;
      s1 = s1 + u * y1 + v * y2;
      s2 = s2 + u * y2 + v * y3;
      s3 = s3 + u * y3 + v * y4;
      s4 = s4 + u * y4 + v * y5;
      s5 = s5 + u * y5 + v * y6;
      y0 = y2;
      y1 = y3;
      y2 = y4;
      y3 = y5;
      y4 = y6;
    }
    r[lag] = s0;
    r[lag + 1] = s1;
    r[lag + 2] = s2;
    r[lag + 3] = s3;
    r[lag + 4] = s4;
    r[lag + 5] = s5;
  }

  private static void fiveLags(double[] x, int count, int lag, double[] r) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    double s4 = 0;
    double y0 = x[lag];
    double y1 = x[lag + 1];
    double y2 = x[lag + 2];
    double y3 = x[lag + 3];
    for (int i = 0; i < count; i += 2) {
      double u = x[i];
      double y4 = x[i + lag + 4];
      double v = x[i + 1];
      double y5 = x[i + lag + 5];
      s0 = s0 + u * y0 + v * y1;
      s1 = s1 + u * y1 + v * y2;
      s2 = s2 + u * y2 + v * y3;
      s3 = s3 + u * y3 + v * y4;
      s4 = s4 + u * y4 + v * y5;
      y0 = y2;
      y1 = y3;
      y2 = y4;
      y3 = y5;
    }
    r[lag] = s0;
    r[lag + 1] = s1;
    r[lag + 2] = s2;
    r[lag + 3] = s3;
    r[lag + 4] = s4;
  }
}
