package org.lsf4j.frontend.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The filter of one frame. Every value is NaN if a sample is not finite. */
public final class FrameFit {
  public final double[] lpc;
  public final double[] reflections;
  public double gain;
  public double level;

  private final Weights weights;
  private final @Nullable Burg burg;
  private final double[] windowed;
  private final double[] r;

  FrameFit(Weights weights, boolean byBurg) {
    this.weights = weights;
    int order = weights.lags.length - 1;
    lpc = new double[order + 1];
    reflections = new double[order];
    burg = byBurg ? new Burg(weights.window.length, order) : null;
    windowed = new double[weights.window.length + Autocorrelation.padding(order)];
    r = new double[Autocorrelation.padding(order)];
  }

  void fit(float[] samples, int start) {
    weights.apply(samples, start, windowed);
    Autocorrelation.compute(
        windowed, weights.window.length, burg == null ? reflections.length : 0, r);
    fit(r);
  }

  /** Goes on from an autocorrelation, which it changes. */
  void fit(double[] correlation) {
    double energy = correlation[0];
    if (!Double.isFinite(energy)) {
      Arrays.fill(lpc, Double.NaN);
      Arrays.fill(reflections, Double.NaN);
      level = Double.NaN;
      gain = Double.NaN;
      return;
    }
    level = weights.rootMeanSquare(energy);
    if (burg != null) {
      gain = weights.rootMeanSquare(burg.solve(windowed, energy, lpc, reflections));
      return;
    }
    for (int lag = 0; lag < lpc.length; lag++) {
      correlation[lag] *= weights.lags[lag];
    }
    gain = weights.rootMeanSquare(Levinson.solve(correlation, lpc, reflections));
  }
}
