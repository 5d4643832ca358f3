package org.lsf4j.eval;

import java.util.Comparator;
import java.util.List;

/** A frame with a large distortion, and its LSFs by both methods. */
record WorstFrame(
    double distortion, String file, double time, List<Double> exact, List<Double> lsf) {
  static final Comparator<WorstFrame> WORST_FIRST =
      Comparator.comparingDouble((WorstFrame frame) -> -frame.distortion)
          .thenComparing(WorstFrame::file)
          .thenComparingDouble(WorstFrame::time);
}
