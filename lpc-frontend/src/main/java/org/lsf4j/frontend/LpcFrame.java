package org.lsf4j.frontend;

import org.lsf4j.core.LsfStatus;

/**
 * One frame from an {@link LpcAnalyzer}. The analyser reuses this object and its arrays, so copy
 * what you keep.
 */
public final class LpcFrame {
  final double[] lpc;
  final double[] reflections;
  long index = -1;
  double gain;
  double level;
  private final AnalysisSettings settings;

  LpcFrame(AnalysisSettings settings) {
    this.settings = settings;
    lpc = new double[settings.order() + 1];
    reflections = new double[settings.order()];
  }

  /** {@return the number of this frame, from 0} */
  public long index() {
    return index;
  }

  /** {@return the time in seconds, as {@link AnalysisSettings#timeOf} gives it} */
  public double time() {
    return settings.timeOf(index);
  }

  /**
   * {@return {@code OK}, {@code NOT_FINITE} if a sample is, or {@code UNSTABLE} if a warped
   * analysis finds no stable filter} The filter and the gain are then NaN.
   */
  public LsfStatus status() {
    return !Double.isNaN(gain)
        ? LsfStatus.OK
        : Double.isNaN(level) ? LsfStatus.NOT_FINITE : LsfStatus.UNSTABLE;
  }

  /** {@return the root mean square of the prediction residual, full scale being 1} */
  public double gain() {
    return gain;
  }

  /** {@return the root mean square of the frame after pre-emphasis, weighted by the window} */
  public double level() {
    return level;
  }

  /** {@return the stable filter {@code [1, a1..ap]}} */
  public double[] lpc() {
    return lpc;
  }

  /** {@return the reflection coefficients k1..kp, with kp = ap} */
  public double[] reflections() {
    return reflections;
  }
}
