package org.lsf4j.eval.internal.model;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.lsf4j.eval.internal.study.StudyTally;
import org.lsf4j.eval.internal.study.SystemResult;
import org.lsf4j.frontend.AnalysisSettings;

/** An evaluation's results for the files of one sample rate, behind the public {@code Group}. */
public record GroupResult(
    AnalysisSettings settings,
    ScoringRules rules,
    StudyTally study,
    List<Score> scores,
    long frames,
    long quietFrames,
    long brokenFrames) {
  /** One candidate's. */
  public record Score(SystemResult system, LsfErrors errors) {
    public boolean isQd() {
      return errors.candidate.qd() != null;
    }

    public Method.QdSetting qd() {
      return Objects.requireNonNull(errors.candidate.qd());
    }

    public double mean() {
      return system.total.mean();
    }
  }

  public List<SystemResult> systems() {
    return scores.stream().map(Score::system).toList();
  }

  public double highHz() {
    return Math.min(rules.highHz, settings.sampleRate() / 2.0);
  }

  public double hertzPerRadian() {
    return settings.sampleRate() / (2 * Math.PI);
  }

  /**
   * Fewer steps cost less whatever alpha is, so among equals the more accurate wins. A mean says
   * little if many frames failed, so at most one in 10,000 may.
   */
  public Optional<Score> cheapestWithin(double budget) {
    return scores.stream()
        .filter(score -> score.isQd() && score.mean() <= budget)
        .filter(
            score -> score.system.total.frames() >= 0.9999 * (frames - quietFrames - brokenFrames))
        .min(
            Comparator.comparingInt((Score score) -> score.qd().iterations())
                .thenComparingDouble(Score::mean));
  }
}
