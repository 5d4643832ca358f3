package org.lsf4j.eval.internal.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lsf4j.core.LsfSpectrum;
import org.lsf4j.frontend.AnalysisSettings;

/** The counts for the files of one sample rate, behind the public {@code Group}. */
public final class GroupTally {
  public final double gate;
  public final double gateLevel;
  public final double lowHz;
  public final double highHz;
  public final int points;
  private final ScoringRules rules;
  private final AnalysisSettings settings;
  private final List<ScoreTally> scores;
  private long files;
  private long frames;
  private long quiet;
  private long broken;

  public GroupTally(ScoringRules rules, List<Method> candidates, AnalysisSettings settings) {
    this.settings = settings;
    this.rules = rules;
    gate = rules.gate;
    gateLevel = rules.gateLevel();
    lowHz = rules.lowHz;
    highHz = Math.min(rules.highHz, settings.sampleRate() / 2.0);
    points = rules.points;
    scores =
        candidates.stream().map(candidate -> new ScoreTally(candidate, settings.order())).toList();
  }

  public LsfSpectrum spectrum() {
    return rules.spectrum(settings.order(), settings.sampleRate());
  }

  public double hertzPerRadian() {
    return settings.sampleRate() / (2 * Math.PI);
  }

  public synchronized void countFile() {
    files++;
  }

  public synchronized void countFrames(int all, int quietOnes, int brokenOnes) {
    frames += all;
    quiet += quietOnes;
    broken += brokenOnes;
  }

  /**
   * Fewer steps cost less whatever alpha is, so among equals the more accurate wins. A mean says
   * little if many frames failed, so at most one in 10,000 may.
   */
  public Optional<ScoreTally> cheapestWithin(double budget) {
    return scores.stream()
        .filter(score -> score.candidate.qd() != null && score.meanDistortion() <= budget)
        .filter(score -> score.frames() >= 0.9999 * (frames() - quietFrames() - brokenFrames()))
        .min(
            Comparator.comparingInt((ScoreTally score) -> score.qd().iterations())
                .thenComparingDouble(ScoreTally::meanDistortion));
  }

  public AnalysisSettings settings() {
    return settings;
  }

  public List<ScoreTally> scores() {
    return scores;
  }

  public synchronized long files() {
    return files;
  }

  public synchronized long frames() {
    return frames;
  }

  public synchronized long quietFrames() {
    return quiet;
  }

  public synchronized long brokenFrames() {
    return broken;
  }
}
