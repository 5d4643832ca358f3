package org.lsf4j.eval;

import java.util.Map;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.eval.internal.model.GroupResult;
import org.lsf4j.eval.internal.model.LsfErrors;
import org.lsf4j.eval.internal.study.SystemResult;

/**
 * How one candidate fared against the exact LSFs. Distortions are in dB and errors in radians. They
 * cover the frames it solved, and are NaN if there are none.
 */
public final class Score {
  private final SystemResult system;
  private final LsfErrors errors;

  Score(GroupResult.Score score) {
    system = score.system();
    errors = score.errors();
  }

  /** {@return the candidate's name} */
  public String name() {
    return system.info.name();
  }

  /** {@return the number of frames scored} */
  public long frames() {
    return system.total.frames();
  }

  /** {@return the number of frames it failed, by status; LSFs out of order count as unstable} */
  public Map<LsfStatus, Long> failures() {
    return errors.failures();
  }

  /** {@return the mean spectral distortion} */
  public double meanDistortion() {
    return system.total.mean();
  }

  /** {@return the worst spectral distortion} */
  public double worstDistortion() {
    return system.total.worst();
  }

  /**
   * {@return the distortion that so many frames stay within, to three digits}
   *
   * @param percent 0 to 100
   */
  public double percentile(double percent) {
    return system.spread.percentile(percent);
  }

  /**
   * {@return the mean absolute error of one LSF}
   *
   * @param index from 0
   */
  public double meanError(int index) {
    return errors.meanError(index);
  }

  /**
   * {@return the worst absolute error of one LSF}
   *
   * @param index from 0
   */
  public double worstError(int index) {
    return errors.worstError(index);
  }
}
