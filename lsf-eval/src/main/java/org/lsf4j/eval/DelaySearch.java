package org.lsf4j.eval;

import java.util.Arrays;
import java.util.OptionalInt;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LpcAnalyzer;

/**
 * Finds how late one recording is against another. The changes of level and spectrum are matched
 * first, since a vocoder keeps nothing else. If the waveforms agree near that delay, they settle it
 * to the sample.
 */
final class DelaySearch {
  private static final int HOPS_PER_SECOND = 400;
  private static final int ORDER = 4;

  /** A change is taken over so many hops. */
  private static final int SPAN = 16;

  /** Frames this far under the loudest count as silence. */
  private static final double FLOOR = 0.03;

  /**
   * Unrelated speech matches by less than this, plus the second figure over the root of its
   * seconds.
   */
  private static final double CHANCE = 0.25;

  private static final double CHANCE_IN_A_SECOND = 0.28;
  private static final double LEVEL_SHARE = 0.4;
  private static final double LEAST_SHARED = 0.7;
  private static final double SURE = 0.85;
  private static final double WAVEFORM_MATCH = 0.6;
  private static final int WAVEFORM_SAMPLES = 1 << 15;

  /** A lag, and how well the two match there, from 0 to 1. */
  record Peak(double lag, double match) {}

  private DelaySearch() {}

  /** Returns the delay in samples, unless the two match nowhere within the longest. */
  static OptionalInt find(float[] reference, float[] test, int rate, int longest) {
    int hop = rate / HOPS_PER_SECOND;
    double[][] changes = changes(reference, rate, hop);
    Peak coarse = envelopePeak(changes, changes(test, rate, hop), longest / hop + 2);
    int guess = (int) Math.round(coarse.lag * hop);
    double seconds =
        (double) Arrays.stream(changes[0]).filter(change -> change != 0).count() / HOPS_PER_SECOND;
    boolean matches =
        coarse.match >= Math.min(SURE, CHANCE + CHANCE_IN_A_SECOND / Math.sqrt(seconds));
    Peak fine = waveformPeak(reference, test, guess, 5 * hop);
    if (fine.match >= (matches ? WAVEFORM_MATCH : SURE)) {
      return OptionalInt.of((int) fine.lag);
    }
    return matches ? OptionalInt.of(guess) : OptionalInt.empty();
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
      double norm = Math.max(Double.MIN_NORMAL, Math.sqrt(dot(change, change, 0)));
      double share = t == 0 ? LEVEL_SHARE : (1 - LEVEL_SHARE) / ORDER;
      Arrays.setAll(change, i -> change[i] / norm * Math.sqrt(share));
    }
    return changes;
  }

  /** Each lag is judged on the part that the two share there, if that is not too little. */
  private static Peak envelopePeak(double[][] reference, double[][] test, int reach) {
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
          matches[i] += dot(reference[t], test[t], lag) / Math.max(shared, LEAST_SHARED);
        }
      }
    }
    for (int i = 0; i < matches.length; i++) {
      best = matches[i] > matches[best] ? i : best;
    }
    if (best == 0 || best == matches.length - 1) {
      return new Peak(0, 0);
    }
    double bend = 2 * matches[best] - matches[best - 1] - matches[best + 1];
    return new Peak(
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

  /** Correlates the loudest stretch of the reference's slope. Either polarity counts. */
  private static Peak waveformPeak(float[] reference, float[] test, int guess, int reach) {
    int first = Math.max(0, -guess);
    int length =
        Math.max(
            0, Math.min(WAVEFORM_SAMPLES, Math.min(reference.length, test.length - guess) - first));
    int start = first;
    double most = 0;
    for (int from = first;
        length > 0 && from + length <= Math.min(reference.length, test.length - guess);
        from += length / 2 + 1) {
      double[] piece = slope(reference, from, length);
      double energy = dot(piece, piece, 0);
      start = energy > most ? from : start;
      most = Math.max(most, energy);
    }
    double[] wanted = slope(reference, start, length);
    double[] got = slope(test, start + guess - reach, length + 2 * reach);
    double norm = Math.sqrt(most * dot(got, got, 0));
    Peak best = new Peak(guess, 0);
    for (int lag = 0; lag <= 2 * reach; lag++) {
      double match = Math.abs(dot(wanted, got, lag)) / norm;
      best = match > best.match ? new Peak(guess - reach + lag, match) : best;
    }
    return best;
  }

  private static double[] slope(float[] samples, int from, int length) {
    double[] slope = new double[length];
    for (int i = Math.max(1, from); i < Math.min(samples.length, from + length); i++) {
      double step = samples[i] - samples[i - 1];
      slope[i - from] = Double.isFinite(step) ? step : 0;
    }
    return slope;
  }

  private static double dot(double[] a, double[] b, int lag) {
    double sum = 0;
    for (int i = Math.max(0, -lag), end = Math.min(a.length, b.length - lag); i < end; i++) {
      sum += a[i] * b[i + lag];
    }
    return sum;
  }
}
