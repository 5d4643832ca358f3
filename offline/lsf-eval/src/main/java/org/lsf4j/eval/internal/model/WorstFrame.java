package org.lsf4j.eval.internal.model;

import java.util.Comparator;
import java.util.List;

/**
 * A frame with a large distortion, and in an evaluation its LSFs by both methods.
 *
 * @param time NaN if it is not known
 * @param frame its number, or -1 if that is not known
 */
public record WorstFrame(
    double distortion, String file, double time, long frame, List<Double> exact, List<Double> lsf) {
  public static final Comparator<WorstFrame> WORST_FIRST =
      Comparator.comparingDouble((WorstFrame worst) -> -worst.distortion)
          .thenComparing(WorstFrame::file)
          .thenComparingDouble(WorstFrame::time)
          .thenComparingLong(WorstFrame::frame);
}
