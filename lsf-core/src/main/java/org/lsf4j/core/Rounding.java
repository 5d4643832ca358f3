package org.lsf4j.core;

/** What the check of a pass allows for rounding. */
final class Rounding {
  /** The least gap between discs, in y. It keeps the angles in order even as {@code float}. */
  static final float MIN_GAP = 4e-6f;

  private Rounding() {}

  /**
   * Returns what a disc's radius gains for the error in a {@code double} value of the series, per
   * unit of its coefficients' absolute sum. Clenshaw's recurrence errs by under 8 n^2 roundings.
   */
  static double doubleNoise(int order) {
    int n = SumAndDifference.degree(order, SumAndDifference.SUM);
    return 0x1p-53 * 8 * n * n * Schedule.gershgorinMargin(order);
  }

  /**
   * Returns the same for {@code float}. The worst case would turn away most speech, so this is an
   * estimate, which the tests hold against filters on either side of the edge of stability.
   */
  static float floatNoise(int order) {
    return 0x1p-24f * order;
  }
}
