package org.lsf4j.core.internal.refine;

/** What the proof allows for rounding. */
final class Rounding {
  /** This near to 2 or -2, rounding y moves w by 1e-13 rad in {@code double}. */
  static final double DOUBLE_EDGE = 1e-6;

  /** And by 1e-5 rad in {@code float}. */
  static final double FLOAT_EDGE = 2e-5;

  private Rounding() {}

  /**
   * Returns the most that a {@code double} value of the series can be off, per unit of its
   * coefficients' absolute sum. Clenshaw's recurrence errs by under 8 n^2 roundings.
   */
  static double doubleNoise(int order) {
    int n = (order + 1) / 2;
    return 0x1p-53 * 8 * n * n;
  }

  /**
   * Returns the allowance in {@code float}. The worst case would turn away most speech, so this is
   * an estimate, which the tests hold against sharp filters and the edge of stability.
   */
  static double floatNoise(int order) {
    return 0x1p-24 * (order <= 12 ? order : 2 * order);
  }
}
