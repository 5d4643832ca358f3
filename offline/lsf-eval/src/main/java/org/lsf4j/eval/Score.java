package org.lsf4j.eval;

import java.util.Map;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.eval.internal.model.ScoreTally;

/**
 * How one candidate fared against the exact LSFs. Distortions are in dB and errors in radians. They
 * cover the frames it solved, and are NaN if there are none.
 */
public final class Score {
  final ScoreTally tally;

  Score(ScoreTally tally) {
    this.tally = tally;
  }

  /** {@return the candidate's name} */
  public String name() {
    return tally.name();
  }

  /** {@return the number of frames scored} */
  public long frames() {
    return tally.frames();
  }

  /** {@return the number of frames it failed, by status; LSFs out of order count as unstable} */
  public Map<LsfStatus, Long> failures() {
    return tally.failures();
  }

  /** {@return the mean spectral distortion} */
  public double meanDistortion() {
    return tally.meanDistortion();
  }

  /** {@return the worst spectral distortion} */
  public double worstDistortion() {
    return tally.distortions.worst();
  }

  /**
   * {@return the distortion that so many frames stay within, to three digits}
   *
   * @param percent 0 to 100
   */
  public double percentile(double percent) {
    return tally.distortions.percentile(percent);
  }

  /**
   * {@return the mean absolute error of one LSF}
   *
   * @param index from 0
   */
  public double meanError(int index) {
    return tally.meanError(index);
  }

  /**
   * {@return the worst absolute error of one LSF}
   *
   * @param index from 0
   */
  public double worstError(int index) {
    return tally.worstError(index);
  }
}
