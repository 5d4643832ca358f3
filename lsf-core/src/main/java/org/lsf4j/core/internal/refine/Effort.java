package org.lsf4j.core.internal.refine;

/**
 * The steps and sweeps of a first attempt. They are the cheapest that leave about one speech frame
 * in a hundred to be tried again; {@code bench/run paths} prints the shares.
 */
final class Effort {
  private Effort() {}

  /** Returns the Q-D steps, the leap included. A step costs less than the sweep it would save. */
  static int steps(int order, boolean exact) {
    int steps =
        order <= 12 ? Math.max(3, (order - 1) / 2) : Math.max(order / 2, (3 * order - 18) / 4);
    return exact && order > 10 ? steps + 1 : steps;
  }

  /**
   * Returns the sweeps before the proof. A grid gives worse estimates than Q-D. Its orders have no
   * lanes, so there a retry costs no more than a planned sweep, and many frames take one.
   */
  static int sweeps(int order, boolean exact) {
    return 1 + (exact ? 1 : 0) + (order > GridStart.LAST_QD_ORDER ? 1 : 0);
  }
}
