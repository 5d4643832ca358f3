package org.lsf4j.eval.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What one system scored on a file, a group or a whole study. Figures over no frames are NaN. */
public final class Sums {
  /** The shares over these distortions in dB are the field's usual measure of outliers. */
  public static final List<Integer> THRESHOLDS = List.of(1, 2, 4);

  // The places in the array of sums. Each measure then has its count and its sum.
  private static final int WORST = 0;
  private static final int LOST = 1;
  private static final int PAIRED_FRAMES = 2;
  private static final int PAIRED_SUM = 3;
  private static final int OVER = 4;
  private static final int MEASURES = OVER + THRESHOLDS.size();

  private final double[] sums;

  Sums(int measures) {
    sums = new double[MEASURES + 2 * measures];
  }

  /** Takes what {@link #pack} gave. */
  Sums(String packed) {
    sums =
        Stream.of(packed.split(" ", -1))
            .mapToDouble(
                bits -> Double.longBitsToDouble(Long.parseUnsignedLong(bits, Character.MAX_RADIX)))
            .toArray();
  }

  String pack() {
    return Arrays.stream(sums)
        .mapToObj(sum -> Long.toUnsignedString(Double.doubleToLongBits(sum), Character.MAX_RADIX))
        .collect(Collectors.joining(" "));
  }

  /** The difference from the baseline system is taken on the frames that both have scored. */
  void add(ScoredBlock block, int system, int baseline) {
    sums[LOST] += block.lost[system];
    for (int i = 0; i < block.count; i++) {
      double distortion = block.distortion(system, i);
      if (Double.isNaN(distortion)) {
        continue;
      }
      sums[WORST] = Math.max(sums[WORST], distortion);
      for (int t = 0; t < THRESHOLDS.size(); t++) {
        sums[OVER + t] += distortion > THRESHOLDS.get(t) ? 1 : 0;
      }
      count(PAIRED_FRAMES, distortion - block.distortion(baseline, i));
      for (int m = 0; m < block.values[system].length; m++) {
        count(MEASURES + 2 * m, block.values[system][m][i]);
      }
    }
  }

  private void count(int place, double value) {
    if (!Double.isNaN(value)) {
      sums[place]++;
      sums[place + 1] += value;
    }
  }

  void add(Sums other) {
    Arrays.setAll(
        sums, i -> i == WORST ? Math.max(sums[i], other.sums[i]) : sums[i] + other.sums[i]);
  }

  public long frames() {
    return (long) sums[MEASURES];
  }

  /** Returns the mean spectral distortion. */
  public double mean() {
    return mean(0);
  }

  /** Takes a measure's place among the study's. */
  public double mean(int measure) {
    return sums[MEASURES + 2 * measure + 1] / sums[MEASURES + 2 * measure];
  }

  public long pairedFrames() {
    return (long) sums[PAIRED_FRAMES];
  }

  double pairedMean() {
    return sums[PAIRED_SUM] / sums[PAIRED_FRAMES];
  }

  public double worst() {
    return frames() == 0 ? Double.NaN : sums[WORST];
  }

  public double percentLost() {
    return 100 * sums[LOST] / frames();
  }

  private double over(int decibels) {
    return sums[OVER + THRESHOLDS.indexOf(decibels)];
  }

  /** Takes one of the thresholds. */
  public double percentOver(int decibels) {
    return 100 * over(decibels) / frames();
  }

  public double percentFrom2To4() {
    return 100 * (over(2) - over(4)) / frames();
  }

  /** Returns the parts of Paliwal and Atal's test of transparency that fail. */
  public List<String> faults() {
    if (frames() == 0) {
      return List.of("no frame was scored");
    }
    List<String> faults = new ArrayList<>();
    if (mean() > 1) {
      faults.add("the mean is over 1 dB");
    }
    if (percentOver(2) >= 2) {
      faults.add("2% of frames or more are over 2 dB");
    }
    if (over(4) > 0) {
      faults.add("frames over 4 dB: " + (long) over(4));
    }
    return faults;
  }
}
