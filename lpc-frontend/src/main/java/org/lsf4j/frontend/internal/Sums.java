package org.lsf4j.frontend.internal;

/**
 * Sums of products for the warped analysis. Each keeps several partial sums, so that no addition
 * waits for the one before it.
 */
final class Sums {
  /** The values past its last that {@link #slide} may read in y, and write in out. */
  static final int SLACK = 5;

  private Sums() {}

  static double dot(double[] x, int xFrom, double[] y, int yFrom, int count) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i < count - 3; i += 4) {
      s0 += x[xFrom + i] * y[yFrom + i];
      s1 += x[xFrom + i + 1] * y[yFrom + i + 1];
      s2 += x[xFrom + i + 2] * y[yFrom + i + 2];
      s3 += x[xFrom + i + 3] * y[yFrom + i + 3];
    }
    for (; i < count; i++) {
      s0 += x[xFrom + i] * y[yFrom + i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** Sets out[at + k] to the sum of x[i] y[from + k + i], for k below the count. */
  static void slide(double[] x, int length, double[] y, int from, double[] out, int at, int count) {
    for (int k = 0; k < count; k += SLACK) {
      fiveShifts(x, length, y, from + k, out, at + k);
    }
  }

  private static void fiveShifts(
      double[] x, int length, double[] y, int from, double[] out, int at) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    double s4 = 0;
    for (int i = 0; i < length; i++) {
      double weight = x[i];
      s0 += weight * y[from + i];
      s1 += weight * y[from + i + 1];
      s2 += weight * y[from + i + 2];
      s3 += weight * y[from + i + 3];
      s4 += weight * y[from + i + 4];
    }
    out[at] = s0;
    out[at + 1] = s1;
    out[at + 2] = s2;
    out[at + 3] = s3;
    out[at + 4] = s4;
  }
}
