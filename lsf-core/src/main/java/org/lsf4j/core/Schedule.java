package org.lsf4j.core;

/**
 * How much work a {@link Pass} does, and how hard it checks. The counts are the cheapest that leave
 * only a few speech frames in a thousand to be solved again.
 *
 * @param startEffort Q-D steps, or grid cells for each root
 * @param sweeps Weierstrass sweeps, the last of which also gives the proof
 * @param margin the radius of a root's disc, in units of its last correction
 * @param precise whether angles get every digit
 */
record Schedule(int startEffort, int sweeps, int margin, boolean precise) {
  /**
   * Discs this many corrections wide that still do not touch leave an error under 1e-13 rad, since
   * a sweep squares the ratio of error to gap.
   */
  private static final int EXACT_MARGIN = 4_000_000;

  /** Above this order an extra sweep costs less than the Q-D steps it saves. */
  private static final int MAX_LOW_ORDER = 16;

  static Schedule realtime(int order) {
    int margin = gershgorinMargin(order);
    if (order <= MAX_LOW_ORDER) {
      return new Schedule(Math.max(2, (order > 12 ? order : order - 1) / 2), 2, margin, false);
    }
    return new Schedule(highOrderEffort(order), 3, margin, false);
  }

  static Schedule exact(int order) {
    if (order <= MAX_LOW_ORDER) {
      return new Schedule((order + 3) / 2, 4, EXACT_MARGIN, true);
    }
    return new Schedule(
        highOrderEffort(order), order > QdStart.MAX_ORDER ? 4 : 5, EXACT_MARGIN, true);
  }

  private static int highOrderEffort(int order) {
    return order > QdStart.MAX_ORDER ? GridStart.USUAL_CELLS : (9 * order + 8) / 16 - 5;
  }

  /** The second try, for a frame that failed the first. */
  static Schedule thorough(int order) {
    return new Schedule(
        order > QdStart.MAX_ORDER ? GridStart.MOST_CELLS : order + 4, 7, EXACT_MARGIN, true);
  }

  /** The least margin at which the discs are sure to hold the roots. */
  static int gershgorinMargin(int order) {
    return Math.max(1, SumAndDifference.degree(order, SumAndDifference.SUM) - 1);
  }
}
