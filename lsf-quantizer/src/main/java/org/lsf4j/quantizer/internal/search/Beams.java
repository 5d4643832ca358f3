package org.lsf4j.quantizer.internal.search;

import org.lsf4j.quantizer.internal.model.Layout;

/** The width of the search at each effort, from trials on speech. */
public final class Beams {
  /**
   * Larger stages get fewer survivors, so that each has at most this many distances to work out.
   */
  private static final int MOST_DISTANCES = 3072;

  private static final int FEW_STAGES = 3;
  private static final int SMALL_STAGE = 64;

  private Beams() {}

  /**
   * Codes with many stages get a narrower search: later stages can make up for a poor first choice,
   * and each survivor costs more.
   */
  public static Beam fast(Layout layout) {
    if (layout.stages() > FEW_STAGES) {
      return new Beam(1, 2, 1);
    }
    return new Beam(2, layout.entries(0) > SMALL_STAGE ? 3 : 4, 1);
  }

  /** Trying more than one mode in twenty gains nothing at this width. */
  public static Beam balanced(Layout layout) {
    return new Beam(Math.max(4, layout.modes() / 20), survivors(layout, 12), 1);
  }

  public static Beam best(Layout layout) {
    return new Beam(8, survivors(layout, 24), 6);
  }

  private static int survivors(Layout layout, int most) {
    return Math.min(most, MOST_DISTANCES / layout.entries(layout.stages() - 1));
  }
}
