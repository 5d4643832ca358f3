package org.lsf4j.frontend.internal;

/**
 * The front end's loops over lanes. {@code bench/run vectors} checks that HotSpot vectorises each.
 */
final class LaneLoops {
  /**
   * The loops mask their count with this. HotSpot then knows that it is small and not negative, and
   * they come in under its size limit for vectorising.
   */
  private static final int COUNT_MASK = 0x3ff;

  private LaneLoops() {}

  static void scale(double[] x, double factor, double[] out, int count) {
    for (int f = 0; f < (count & COUNT_MASK); f++) {
      out[f] = x[f] * factor;
    }
  }

  static void addProduct(double[] base, double[] x, double[] y, double[] out, int count) {
    for (int f = 0; f < (count & COUNT_MASK); f++) {
      out[f] = base[f] + x[f] * y[f];
    }
  }

  static void addProducts(double[] x, double[] y, double[] u, double[] v, double[] sum, int count) {
    for (int f = 0; f < (count & COUNT_MASK); f++) {
      sum[f] += x[f] * y[f] + u[f] * v[f];
    }
  }

  static void reflect(double[] sum, double[] residual, double[] reflection, int count) {
    for (int f = 0; f < (count & COUNT_MASK); f++) {
      double k = -sum[f] / residual[f];
      double next = residual[f] + k * sum[f];
      reflection[f] = k;
      residual[f] = next;
    }
  }

  static void lower(double[] least, double[] x, int count) {
    for (int f = 0; f < (count & COUNT_MASK); f++) {
      least[f] = Math.min(least[f], x[f]);
    }
  }

  static void stepUp(double[] low, double[] high, double[] k, int count) {
    for (int f = 0; f < (count & COUNT_MASK); f++) {
      double nextLow = low[f] + k[f] * high[f];
      double nextHigh = high[f] + k[f] * low[f];
      low[f] = nextLow;
      high[f] = nextHigh;
    }
  }

  static void rootMeanSquares(double[] energy, double windowEnergy, double[] out, int count) {
    for (int f = 0; f < (count & COUNT_MASK); f++) {
      out[f] = Weights.rootMeanSquare(energy[f], windowEnergy);
    }
  }

  static void window(double[] row, double weight, double[] energy, int count) {
    for (int f = 0; f < (count & COUNT_MASK); f++) {
      double x = row[f] * weight;
      double sum = energy[f] + x * x;
      row[f] = x;
      energy[f] = sum;
    }
  }

  /** Adds three samples, from row n on, to the sums of two lags. */
  static void correlate(double[][] rows, int n, int lag, int count) {
    double[] x0 = rows[n];
    double[] x1 = rows[n + 1];
    double[] x2 = rows[n + 2];
    double[] y0 = rows[n + lag];
    double[] y1 = rows[n + lag + 1];
    double[] y2 = rows[n + lag + 2];
    double[] y3 = rows[n + lag + 3];
    double[] near = rows[lag];
    double[] far = rows[lag + 1];
    for (int f = 0; f < (count & COUNT_MASK); f++) {
      double nearSum = near[f] + x0[f] * y0[f] + x1[f] * y1[f] + x2[f] * y2[f];
      double farSum = far[f] + x0[f] * y1[f] + x1[f] * y2[f] + x2[f] * y3[f];
      near[f] = nearSum;
      far[f] = farSum;
    }
  }
}
