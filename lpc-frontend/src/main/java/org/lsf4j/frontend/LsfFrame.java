package org.lsf4j.frontend;

import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfStatus;

/**
 * One frame from an {@link LsfAnalyzer}. The analyser reuses this object and its array, so copy
 * what you keep.
 */
public final class LsfFrame {
  final double[] lsf;
  long index = -1;
  double gain;
  LsfStatus status = LsfStatus.OK;

  private final AnalysisSettings settings;

  LsfFrame(AnalysisSettings settings) {
    this.settings = settings;
    lsf = new double[settings.order()];
    Lsf.flat(lsf);
  }

  /** {@return the number of this frame, from 0} */
  public long index() {
    return index;
  }

  /** {@return the time in seconds, as {@link AnalysisSettings#timeOf} gives it} */
  public double time() {
    return settings.timeOf(index);
  }

  /** {@return {@code OK}, or why this frame has no LSFs of its own} */
  public LsfStatus status() {
    return status;
  }

  /** {@return the root mean square of the residual, full scale being 1; NaN if a sample is} */
  public double gain() {
    return gain;
  }

  /** {@return the LSFs in radians; for a failed frame the last good ones, flat at first} */
  public double[] lsf() {
    return lsf;
  }
}
