package org.lsf4j.frontend.internal;

import org.jspecify.annotations.Nullable;

/** What is applied to a frame before its filter is fitted: pre-emphasis, window and lag window. */
public final class Weights {
  final double[] window;
  final double windowEnergy;
  final double emphasis;

  /** One factor for each lag from 0 to the order. The first adds the white noise. */
  final double[] lags;

  /** Null for plain linear prediction. */
  final @Nullable WarpedLags warped;

  public Weights(double[] window, double emphasis, double[] lags, @Nullable WarpedLags warped) {
    this.warped = warped;
    this.window = window;
    this.emphasis = emphasis;
    this.lags = lags;
    double energy = 0;
    for (double w : window) {
      energy += w * w;
    }
    windowEnergy = energy;
  }

  /** Tells whether the white noise is enough to keep every pole clear of the unit circle. */
  boolean hasNoiseFloor() {
    return lags[0] >= 1 + Levinson.SAFE_RESIDUAL;
  }

  /** Writes the windowed frame that begins at {@code samples[start]}. */
  void apply(float[] samples, int start, double[] out) {
    double[] w = window;
    if (emphasis == 0) {
      FrameKernels.current().window(samples, start, w, out);
    } else {
      for (int i = 0; i < w.length; i++) {
        out[i] = emphasised(samples, start + i) * w[i];
      }
    }
  }

  /** A NaN before the sample counts as 0, or it would spoil a frame that does not hold it. */
  double emphasised(float[] samples, int at) {
    float before = samples[at - 1];
    return samples[at] - emphasis * (Float.isFinite(before) ? before : 0);
  }

  double rootMeanSquare(double energy) {
    return rootMeanSquare(energy, windowEnergy);
  }

  static double rootMeanSquare(double energy, double windowEnergy) {
    return Math.sqrt(energy / windowEnergy);
  }
}
