package org.lsf4j.frontend.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.core.Reflection;

/** The filter of one frame. Every value is NaN unless the status is OK. */
public final class FrameFit {
  public final double[] lpc;
  public final double[] reflections;
  public double gain;
  public double level;

  /**
   * {@code NOT_FINITE} if a sample is, and {@code UNSTABLE} if a warped fit finds no stable filter.
   */
  public LsfStatus status = LsfStatus.OK;

  private final Weights weights;
  private final @Nullable Burg burg;
  private final @Nullable WarpedFit warped;
  private final @Nullable Reflection stability;
  private final double[] windowed;
  private final double[] r;

  FrameFit(Weights weights, boolean byBurg) {
    this.weights = weights;
    int lastLag = weights.lags.length - 1;
    int order = weights.warped == null ? lastLag : weights.warped.order;
    warped = weights.warped == null ? null : new WarpedFit(weights.warped);
    lpc = new double[order + 1];
    reflections = new double[order];
    burg = byBurg ? new Burg(weights.window.length) : null;
    windowed = new double[weights.window.length + Autocorrelation.padding(lastLag)];
    r = new double[Autocorrelation.padding(lastLag)];
    stability = byBurg || warped != null || !weights.hasNoiseFloor() ? new Reflection(order) : null;
    // A frame of silence has the JVM load all the code now, so that no real frame waits for it.
    FrameKernels.current().correlate(windowed, 0, 0, r);
    fit(r);
    if (warped != null) {
      // Silence does not reach the search.
      r[0] = 1;
      fit(r);
    }
  }

  void fit(float[] samples, int start) {
    weights.apply(samples, start, windowed);
    FrameKernels.current()
        .correlate(windowed, weights.window.length, burg == null ? weights.lags.length - 1 : 0, r);
    fit(r);
  }

  /** Goes on from an autocorrelation, which it changes. */
  void fit(double[] correlation) {
    double energy = correlation[0];
    if (!Double.isFinite(energy)) {
      level = Double.NaN;
      fail(LsfStatus.NOT_FINITE);
      return;
    }
    status = LsfStatus.OK;
    level = weights.rootMeanSquare(energy);
    double residual;
    if (burg != null) {
      residual = burg.solve(windowed, energy, lpc, reflections);
    } else {
      for (int lag = 0; lag < weights.lags.length; lag++) {
        correlation[lag] *= weights.lags[lag];
      }
      if (warped != null && stability != null) {
        gain = weights.rootMeanSquare(warped.solve(correlation, lpc));
        if (Double.isNaN(gain) || stability.fromLpc(lpc, reflections) != LsfStatus.OK) {
          fail(LsfStatus.UNSTABLE);
        }
        return;
      }
      residual = Levinson.solve(correlation, lpc, reflections);
    }
    gain = weights.rootMeanSquare(stability == null ? residual : stabilize(stability, residual));
  }

  private void fail(LsfStatus cause) {
    status = cause;
    Arrays.fill(lpc, Double.NaN);
    Arrays.fill(reflections, Double.NaN);
    gain = Double.NaN;
  }

  /**
   * With no noise floor, a pure tone puts poles so near the circle that rounding the coefficients
   * can push one out. This takes off the last stages until none is, and returns the residual then.
   */
  private double stabilize(Reflection test, double residual) {
    double left = residual;
    for (int stage = reflections.length - 1; stage >= 0 && !test.isStable(lpc); stage--) {
      double k = reflections[stage];
      left /= 1 - k * k;
      reflections[stage] = 0;
      Reflection.toLpc(reflections, lpc);
    }
    return left;
  }
}
