package org.lsf4j.frontend.internal;

/** The filters of consecutive frames, in columns: {@code lpc[k][frame]}. */
public final class FilterBlock {
  /**
   * With its header, a row of so many doubles is 33 cache lines. So rows made one after another are
   * aligned alike and do not compete for cache sets, and those in use at once fit the first level.
   */
  static final int LANES = 262;

  /**
   * Lane loops mask their count with this. HotSpot then knows that it is small and not negative,
   * and the loops come in under its size limit for vectorising.
   */
  static final int COUNT_MASK = 0x3ff;

  public final double[][] lpc;
  public final double[][] reflections;
  public final double[] gains;
  public final double[] levels;

  FilterBlock(int order, int capacity) {
    lpc = new double[order + 1][capacity];
    reflections = new double[order][capacity];
    gains = new double[capacity];
    levels = new double[capacity];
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
