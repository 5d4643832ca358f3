package org.lsf4j.eval.internal.align;

import java.util.Arrays;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LpcAnalyzer;

/**
 * Finds a delay from the changes of level and spectrum, which is all that a vocoder keeps of the
 * original. It is good to a millisecond or two.
 */
final class EnvelopeMatch {
  private static final int HOPS_PER_SECOND = 400;
  private static final int ORDER = 4;

  /** A change is the difference between two frames this many hops apart. */
  private static final int SPAN = 16;

  /** Frames under this share of the loudest one's level count as silence. */
  private static final double FLOOR = 0.03;

  /**
   * Unrelated speech of s seconds correlates by less than CHANCE + CHANCE_IN_A_SECOND / sqrt(s).
   */
  private static final double CHANCE = 0.25;

  private static final double CHANCE_IN_A_SECOND = 0.28;

  /** However short the speech, this correlation is no accident. */
  private static final double SURE = 0.85;

  /** The weight of the level; the reflection coefficients share the rest. */
  private static final double LEVEL_SHARE = 0.4;

  /** Keeps a lag at which only the ends overlap from matching by accident. */
  private static final double LEAST_SHARED = 0.7;

  /**
   * A delay in samples.
   *
   * @param correlation from 0 to 1
   * @param isSure whether unrelated speech of this length would not correlate as well
   */
  record Found(int delay, double correlation, boolean isSure) {}

  private EnvelopeMatch() {}

  /** Searches so many samples either way. */
  static Found find(float[] reference, float[] test, int rate, int reach) {
    int hop = hop(rate);
    double[][] changes = changes(reference, rate, hop);
    Correlation.Peak peak = bestLag(changes, changes(test, rate, hop), reach / hop + 2);
    double seconds =
        (double) Arrays.stream(changes[0]).filter(change -> change != 0).count() / HOPS_PER_SECOND;
    return new Found(
        (int) Math.round(peak.lag() * hop),
        peak.correlation(),
        peak.correlation() >= Math.min(SURE, CHANCE + CHANCE_IN_A_SECOND / Math.sqrt(seconds)));
  }

  /** Returns how much each hop adds to the correlation at no lag. */
  static double[] agreement(float[] reference, float[] test, int rate) {
    double[][] first = changes(reference, rate, hop(rate));
    double[][] second = changes(test, rate, hop(rate));
    double[] agreement = new double[reference.length / hop(rate) + 1];
    for (int t = 0; t < first.length; t++) {
      for (int i = 0; i < Math.min(first[t].length, second[t].length); i++) {
        agreement[i + SPAN / 2] += first[t][i] * second[t][i];
      }
    }
    return agreement;
  }

  static int hop(int rate) {
    return rate / HOPS_PER_SECOND;
  }

  /**
   * Returns the changes in the log level and in each reflection coefficient, with energy 1 in all.
   */
  private static double[][] changes(float[] samples, int rate, int hop) {
    double[][] tracks = new double[1 + ORDER][samples.length / hop + 1];
    AnalysisSettings settings =
        AnalysisSettings.forRate(rate)
            .withOrder(ORDER)
            .withFrames(10 * hop, hop)
            .withCentering(true)
            .withPreEmphasis(0.9)
            .withWhiteNoise(1e-3);
    LpcAnalyzer analyzer =
        new LpcAnalyzer(
            settings,
            frame -> {
              for (int t = 0; t <= ORDER && frame.status() == LsfStatus.OK; t++) {
                tracks[t][(int) frame.index()] =
                    t == 0 ? frame.level() : frame.reflections()[t - 1];
              }
            });
    analyzer.push(samples, 0, samples.length);
    analyzer.finish();
    double[] levels = tracks[0];
    double floor = Math.max(Double.MIN_NORMAL, FLOOR * Arrays.stream(levels).max().orElse(0));
    Arrays.setAll(levels, i -> StrictMath.log(Math.max(1, levels[i] / floor)));
    double[][] changes = new double[tracks.length][Math.max(0, levels.length - SPAN)];
    for (int t = 0; t < tracks.length; t++) {
      double[] change = changes[t];
      for (int i = 0; i < change.length; i++) {
        change[i] =
            (tracks[t][i + SPAN] - tracks[t][i])
                * (t == 0 ? 1 : Math.min(levels[i], levels[i + SPAN]));
      }
      double norm = Math.max(Double.MIN_NORMAL, Math.sqrt(Correlation.dot(change, change, 0)));
      double share = t == 0 ? LEVEL_SHARE : (1 - LEVEL_SHARE) / ORDER;
      Arrays.setAll(change, i -> change[i] / norm * Math.sqrt(share));
    }
    return changes;
  }

  /**
   * Normalises each lag by the energy that the two share there, but by no less than {@link
   * #LEAST_SHARED}.
   */
  private static Correlation.Peak bestLag(double[][] reference, double[][] test, int reach) {
    double[] referenceEnergy = runningEnergy(reference);
    double[] testEnergy = runningEnergy(test);
    double[] matches = new double[2 * reach + 1];
    int best = reach;
    for (int i = 0; i < matches.length; i++) {
      int lag = i - reach;
      int from = Math.max(0, -lag);
      int to = Math.min(reference[0].length, test[0].length - lag);
      if (from < to) {
        double shared =
            Math.sqrt(
                (referenceEnergy[to] - referenceEnergy[from])
                    * (testEnergy[to + lag] - testEnergy[from + lag]));
        for (int t = 0; t < reference.length; t++) {
          matches[i] +=
              Correlation.dot(reference[t], test[t], lag) / Math.max(shared, LEAST_SHARED);
        }
      }
    }
    for (int i = 0; i < matches.length; i++) {
      best = matches[i] > matches[best] ? i : best;
    }
    if (best == 0 || best == matches.length - 1) {
      return new Correlation.Peak(0, 0);
    }
    double bend = 2 * matches[best] - matches[best - 1] - matches[best + 1];
    return new Correlation.Peak(
        best - reach + (bend > 0 ? (matches[best + 1] - matches[best - 1]) / (2 * bend) : 0),
        matches[best]);
  }

  private static double[] runningEnergy(double[][] tracks) {
    double[] sums = new double[tracks[0].length + 1];
    for (int i = 1; i < sums.length; i++) {
      sums[i] = sums[i - 1];
      for (double[] track : tracks) {
        sums[i] += track[i - 1] * track[i - 1];
      }
    }
    return sums;
  }
}
