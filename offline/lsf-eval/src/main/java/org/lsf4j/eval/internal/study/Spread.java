package org.lsf4j.eval.internal.study;

import java.util.List;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.PackedHistogram;

/** The histogram of one system's distortions, and its worst frames. It is safe on any thread. */
public final class Spread {
  public static final List<Double> PERCENTILES = List.of(50.0, 90.0, 99.0, 99.9);

  /** The histogram holds whole numbers of this many dB. */
  private static final double RESOLUTION = 1e-12;

  private static final int WORST_KEPT = 10;

  private final Histogram histogram = new PackedHistogram(3);
  private final Worst<WorstFrame> worst =
      new Worst<>(WORST_KEPT, WorstFrame::distortion, WorstFrame.BY_PLACE);

  synchronized void add(String file, ScoredBlock block, int system) {
    for (int i = 0; i < block.count; i++) {
      double distortion = block.distortion(system, i);
      if (!Double.isNaN(distortion)) {
        histogram.recordValue(Math.round(distortion / RESOLUTION));
      }
      if (worst.admits(distortion)) {
        worst.add(new WorstFrame(distortion, file, block.times[i], block.number(i)));
      }
    }
  }

  synchronized void add(Spread other) {
    other
        .histogram
        .recordedValues()
        .forEach(
            value ->
                histogram.recordValueWithCount(
                    value.getValueIteratedTo(), value.getCountAtValueIteratedTo()));
    other.worstFrames().forEach(worst::add);
  }

  public synchronized List<WorstFrame> worstFrames() {
    return worst.list();
  }

  /** Returns it to three digits, or NaN over no frames. */
  public synchronized double percentile(double percent) {
    double top = worstFrames().stream().mapToDouble(WorstFrame::distortion).max().orElse(0);
    return histogram.getTotalCount() == 0
        ? Double.NaN
        : Math.min(top, histogram.getValueAtPercentile(percent) * RESOLUTION);
  }
}
