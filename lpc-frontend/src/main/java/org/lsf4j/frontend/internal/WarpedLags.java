package org.lsf4j.frontend.internal;

import java.util.Arrays;
import org.lsf4j.core.Warp;

/**
 * Takes an autocorrelation to the warped axis. Warped lag k is the mean over frequency of the power
 * spectrum times z~^k, which is the sum of the plain lags weighted by the impulse response of k
 * all-passes. Instances are immutable.
 */
public final class WarpedLags {
  /** Smaller weights are lost in rounding. */
  private static final double LEAST_WEIGHT = 1e-16;

  final Warp warp;
  final int order;

  /** The last plain lag that has a weight. */
  public final int lastLag;

  /** For each warped lag, its weights from the first plain lag that has one. */
  private final double[][] weights;

  private final int[] firstLags;

  public WarpedLags(Warp warp, int order, int frameLength) {
    this.warp = warp;
    this.order = order;
    weights = new double[warp.power() * order + 1][];
    firstLags = new int[weights.length];
    double[] response = new double[frameLength];
    response[0] = 1;
    int end = 1;
    for (int k = 0; k < weights.length; k++) {
      int first = 0;
      while (first < end && Math.abs(response[first]) < LEAST_WEIGHT) {
        first++;
      }
      firstLags[k] = first;
      weights[k] = Arrays.copyOfRange(response, first, end);
      end = k + 1 < weights.length ? allPass(warp.alpha(), response, end) : end;
    }
    lastLag = end - 1;
  }

  /** Filters in place, and returns where the result has died away. */
  private static int allPass(double alpha, double[] x, int end) {
    double state = 0;
    int n = 0;
    for (; n < x.length && (n < end || Math.abs(state) >= LEAST_WEIGHT); n++) {
      double in = x[n];
      x[n] = state - alpha * in;
      state = in + alpha * x[n];
    }
    return n;
  }

  /** Writes lags 0 to C times the order. */
  void apply(double[] r, double[] warped) {
    for (int k = 0; k < weights.length; k++) {
      warped[k] = Sums.dot(weights[k], 0, r, firstLags[k], weights[k].length);
    }
  }
}
