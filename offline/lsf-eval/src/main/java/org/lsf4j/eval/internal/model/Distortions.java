package org.lsf4j.eval.internal.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.PackedHistogram;

/**
 * The statistics of many distortions in dB. They do not depend on the order in which parts are
 * added.
 */
public final class Distortions {
  /** The shares over these distortions are the field's usual measure of outliers. */
  public static final List<Integer> THRESHOLDS = List.of(1, 2, 4);

  public static final List<Double> PERCENTILES = List.of(50.0, 90.0, 99.0, 99.9);

  /** The histogram holds whole numbers of this many dB. */
  private static final double RESOLUTION = 1e-12;

  private final Histogram histogram = new PackedHistogram(3);
  private final long[] over = new long[THRESHOLDS.size()];
  private BigDecimal sum = BigDecimal.ZERO;
  private double worst;

  /** Counts a frame for all but the mean. */
  public void count(double distortion) {
    histogram.recordValue(Math.round(distortion / RESOLUTION));
    worst = Math.max(worst, distortion);
    for (int t = 0; t < over.length; t++) {
      over[t] += distortion > THRESHOLDS.get(t) ? 1 : 0;
    }
  }

  /** Adds the sum of some frames that were counted, exactly. */
  public void addToSum(double part) {
    sum = sum.add(new BigDecimal(part));
  }

  public void add(Distortions other) {
    other
        .histogram
        .recordedValues()
        .forEach(
            value ->
                histogram.recordValueWithCount(
                    value.getValueIteratedTo(), value.getCountAtValueIteratedTo()));
    Arrays.setAll(over, t -> over[t] + other.over[t]);
    sum = sum.add(other.sum);
    worst = Math.max(worst, other.worst);
  }

  public long frames() {
    return histogram.getTotalCount();
  }

  public double mean() {
    return sum.doubleValue() / frames();
  }

  public double worst() {
    return frames() == 0 ? Double.NaN : worst;
  }

  public double percentile(double percent) {
    return Math.min(worst(), histogram.getValueAtPercentile(percent) * RESOLUTION);
  }

  /** Takes one of the thresholds, over which frames are counted exactly. */
  public double percentOver(int decibels) {
    return 100.0 * over[THRESHOLDS.indexOf(decibels)] / frames();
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
    if (worst > 4) {
      faults.add("frames over 4 dB: " + over[THRESHOLDS.indexOf(4)]);
    }
    return faults;
  }
}
