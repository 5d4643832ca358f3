package org.lsf4j.frontend.internal;

/** The filters of consecutive frames, in columns: {@code lpc[k][frame]}. */
public final class FilterBlock {
  /**
   * With its header, a row of this many doubles is 33 cache lines. So rows made one after another
   * are aligned alike and do not compete for cache sets, and those in use at once fit the first
   * level.
   */
  public static final int LANES = 262;

  public final double[][] lpc;
  public final double[][] reflections;
  public final double[] gains;
  public final double[] levels;

  FilterBlock(int order) {
    lpc = new double[order + 1][LANES];
    reflections = new double[order][LANES];
    gains = new double[LANES];
    levels = new double[LANES];
  }

  void put(int frame, FrameFit fit) {
    for (int k = 0; k < lpc.length; k++) {
      lpc[k][frame] = fit.lpc[k];
    }
    for (int k = 0; k < reflections.length; k++) {
      reflections[k][frame] = fit.reflections[k];
    }
    gains[frame] = fit.gain;
    levels[frame] = fit.level;
  }

  /** Copies one frame out of some columns. */
  public static void row(double[][] columns, int frame, double[] row) {
    for (int k = 0; k < row.length; k++) {
      row[k] = columns[k][frame];
    }
  }
}
