package org.lsf4j.frontend.internal;

import static org.lsf4j.frontend.internal.FilterBlock.LANES;

import java.util.Arrays;

/**
 * {@link Levinson} with one frame in each SIMD lane, and the same bits. Lanes cannot stop early, so
 * a frame that may have to, such as a silent one or a pure tone, is fitted again on its own.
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
      LaneLoops.scale(r[lag], weights.lags[lag], weighted[lag], count);
    }
    double[][] a = out.lpc;
    Arrays.fill(a[0], 0, count, 1);
    System.arraycopy(weighted[0], 0, residual, 0, count);
    System.arraycopy(weighted[0], 0, least, 0, count);
    System.arraycopy(weighted[1], 0, sum, 0, count);
    System.arraycopy(weighted[2], 0, ahead, 0, count);
    System.arraycopy(weighted[1], 0, reversed, 0, count);
    for (int m = 1; m < a.length; m++) {
      LaneLoops.reflect(sum, residual, a[m], count);
      LaneLoops.lower(least, residual, count);
      System.arraycopy(a[m], 0, out.reflections[m - 1], 0, count);
      for (int i = 1, j = m - 1; i <= j; i++, j--) {
        LaneLoops.stepUp(a[i], a[j], a[m], count);
      }
      LaneLoops.addProduct(ahead, a[m], reversed, sum, count);
      if (m + 2 < a.length) {
        correlate(a, m, count);
      }
    }
    LaneLoops.rootMeanSquares(r[0], weights.windowEnergy, out.levels, count);
    LaneLoops.rootMeanSquares(residual, weights.windowEnergy, out.gains, count);
    for (int f = 0; f < count; f++) {
      if (!(least[f] > Levinson.SAFE_RESIDUAL * weighted[0][f])) {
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
    LaneLoops.addProduct(r[m + 2], a[m], r[2], ahead, count);
    LaneLoops.addProduct(r[1], a[m], r[m + 1], reversed, count);
    for (int i = 1, j = m - 1; i < j; i++, j--) {
      LaneLoops.addProducts(a[i], r[j + 2], a[j], r[i + 2], ahead, count);
      LaneLoops.addProducts(a[i], r[i + 1], a[j], r[j + 1], reversed, count);
    }
    if (m % 2 == 0) {
      LaneLoops.addProduct(ahead, a[m / 2], r[m / 2 + 2], ahead, count);
      LaneLoops.addProduct(reversed, a[m / 2], r[m / 2 + 1], reversed, count);
    }
  }
}
