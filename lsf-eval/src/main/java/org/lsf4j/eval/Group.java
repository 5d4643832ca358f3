package org.lsf4j.eval;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lsf4j.core.LsfSpectrum;
import org.lsf4j.eval.internal.model.ScoringRules;
import org.lsf4j.frontend.AnalysisSettings;

/** The results for the files of one sample rate. */
public final class Group {
  final double gate;
  final double gateLevel;
  final double lowHz;
  final double highHz;
  final int points;
  private final ScoringRules measure;
  private final AnalysisSettings settings;
  private final List<Score> scores;
  private long files;
  private long frames;
  private long quiet;
  private long broken;

  Group(Evaluator setup, AnalysisSettings settings) {
    this.settings = settings;
    measure = setup.measure;
    gate = measure.gate;
    gateLevel = measure.gateLevel();
    lowHz = measure.lowHz;
    highHz = Math.min(measure.highHz, settings.sampleRate() / 2.0);
    points = measure.points;
    scores =
        setup.candidates.stream().map(candidate -> new Score(candidate, settings.order())).toList();
  }

  LsfSpectrum spectrum() {
    return measure.spectrum(settings.order(), settings.sampleRate());
  }

  double hertzPerRadian() {
    return settings.sampleRate() / (2 * Math.PI);
  }

  synchronized void countFile() {
    files++;
  }

  synchronized void countFrames(int all, int quietOnes, int brokenOnes) {
    frames += all;
    quiet += quietOnes;
    broken += brokenOnes;
  }

  /**
   * Fewer steps cost less whatever alpha is, so among equals the more accurate wins. A mean says
   * little if many frames failed, so at most one in 10,000 may.
   */
  Optional<Score> cheapestWithin(double budget) {
    return scores.stream()
        .filter(score -> score.candidate.qd != null && score.meanDistortion() <= budget)
        .filter(score -> score.frames() >= 0.9999 * (frames() - quietFrames() - brokenFrames()))
        .min(
            Comparator.comparingInt((Score score) -> score.qd().iterations())
                .thenComparingDouble(Score::meanDistortion));
  }

  /** {@return how the files were analysed} */
  public AnalysisSettings settings() {
    return settings;
  }

  /** {@return one score for each candidate, in the order they were added} */
  public List<Score> scores() {
    return scores;
  }

  /** {@return the number of files} */
  public synchronized long files() {
    return files;
  }

  /** {@return the number of frames, scored or not} */
  public synchronized long frames() {
    return frames;
  }

  /** {@return the number of frames that the gate left out} */
  public synchronized long quietFrames() {
    return quiet;
  }

  /** {@return the number of frames left out for having no exact LSFs, as with a NaN sample} */
  public synchronized long brokenFrames() {
    return broken;
  }
}
