package org.lsf4j.frontend.internal;

import static org.lsf4j.frontend.internal.FilterBlock.COUNT_MASK;
import static org.lsf4j.frontend.internal.FilterBlock.LANES;

import java.util.Arrays;

/**
 * {@link Levinson} with one frame in each SIMD lane, and the same bits. Lanes cannot stop early, so
 * a frame that should have, such as a silent one, is fitted again on its own.
 */
final class LaneLevinson {
  private final Weights weights;
  private final double[][] weighted;
  private final double[] sum = new double[LANES];
  private final double[] ahead = new double[LANES];
  private final double[] reversed = new double[LANES];
  private final double[] residual = new double[LANES];
  private final double[] least = new double[LANES];
  private final double[] single;

  LaneLevinson(Weights weights) {
    this.weights = weights;
    weighted = new double[weights.lags.length + 2][LANES];
    single = new double[weights.lags.length + 2];
  }

  void solve(double[][] r, int count, FilterBlock out, FrameFit alone) {
    for (int lag = 0; lag < weights.lags.length; lag++) {
      scale(r[lag], weights.lags[lag], weighted[lag], count);
    }
    double[][] a = out.lpc;
    Arrays.fill(a[0], 0, count, 1);
    System.arraycopy(weighted[0], 0, residual, 0, count);
    System.arraycopy(weighted[0], 0, least, 0, count);
    System.arraycopy(weighted[1], 0, sum, 0, count);
    System.arraycopy(weighted[2], 0, ahead, 0, count);
    System.arraycopy(weighted[1], 0, reversed, 0, count);
    for (int m = 1; m < a.length; m++) {
      reflect(sum, residual, a[m], count);
      lower(least, residual, count);
      System.arraycopy(a[m], 0, out.reflections[m - 1], 0, count);
      for (int i = 1, j = m - 1; i <= j; i++, j--) {
        stepUp(a[i], a[j], a[m], count);
      }
      addProduct(ahead, a[m], reversed, sum, count);
      if (m + 2 < a.length) {
        correlate(a, m, count);
      }
    }
    rootMeanSquares(r[0], weights, out.levels, count);
    rootMeanSquares(residual, weights, out.gains, count);
    for (int f = 0; f < count; f++) {
      if (!(least[f] > Levinson.LEAST_RESIDUAL * weighted[0][f])) {
        for (int lag = 0; lag < a.length; lag++) {
          single[lag] = r[lag][f];
        }
        alone.fit(single);
        out.put(f, alone);
      }
    }
  }

  private void correlate(double[][] a, int m, int count) {
    double[][] r = weighted;
    addProduct(r[m + 2], a[m], r[2], ahead, count);
    addProduct(r[1], a[m], r[m + 1], reversed, count);
    for (int i = 1, j = m - 1; i < j; i++, j--) {
      addProducts(a[i], r[j + 2], a[j], r[i + 2], ahead, count);
      addProducts(a[i], r[i + 1], a[j], r[j + 1], reversed, count);
    }
    if (m % 2 == 0) {
      addProduct(ahead, a[m / 2], r[m / 2 + 2], ahead, count);
      addProduct(reversed, a[m / 2], r[m / 2 + 1], reversed, count);
    }
  }

  private static void scale(double[] x, double factor, double[] out, int count) {
    for (int f = 0; f < (count & COUNT_MASK); f++) {
      out[f] = x[f] * factor;
    }
  }

  private static void addProduct(double[] base, double[] x, double[] y, double[] out, int count) {
    for (int f = 0; f < (count & COUNT_MASK); f++) {
      out[f] = base[f] + x[f] * y[f];
    }
  }

  private static void addProducts(
      double[] x, double[] y, double[] u, double[] v, double[] sum, int count) {
    for (int f = 0; f < (count & COUNT_MASK); f++) {
      sum[f] += x[f] * y[f] + u[f] * v[f];
    }
  }

  private static void reflect(double[] sum, double[] residual, double[] reflection, int count) {
    for (int f = 0; f < (count & COUNT_MASK); f++) {
      double k = -sum[f] / residual[f];
      double next = residual[f] + k * sum[f];
      reflection[f] = k;
      residual[f] = next;
    }
  }

  private static void lower(double[] least, double[] x, int count) {
    for (int f = 0; f < (count & COUNT_MASK); f++) {
      least[f] = Math.min(least[f], x[f]);
    }
  }

  private static void stepUp(double[] low, double[] high, double[] k, int count) {
    for (int f = 0; f < (count & COUNT_MASK); f++) {
      double nextLow = low[f] + k[f] * high[f];
      double nextHigh = high[f] + k[f] * low[f];
      low[f] = nextLow;
      high[f] = nextHigh;
    }
  }

  private static void rootMeanSquares(double[] energy, Weights weights, double[] out, int count) {
    for (int f = 0; f < (count & COUNT_MASK); f++) {
      out[f] = weights.rootMeanSquare(energy[f]);
    }
  }
}
