package org.lsf4j.eval.internal.study;

import java.util.Comparator;

/**
 * A frame with a large distortion.
 *
 * @param time NaN if it is not known
 */
public record WorstFrame(double distortion, String file, double time, long frame) {
  public static final Comparator<WorstFrame> BY_PLACE =
      Comparator.comparing(WorstFrame::file).thenComparingLong(WorstFrame::frame);
}
