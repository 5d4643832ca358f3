package org.lsf4j.core.internal.math;

/**
 * Power ratios in dB, to about 13 digits. {@code StrictMath.log} would take most of the time of a
 * corpus evaluation; this series vectorises, and gives the same bits everywhere too.
 */
public final class Decibels {
  private static final double PER_NEPER = 8.685889638065037;
  private static final double PER_DOUBLING = 3.010299956639812;
  private static final double SQRT_2 = 1.4142135623730951;

  private Decibels() {}

  public static double sumOfSquares(double[] ratios, double[] scratch) {
    for (int i = 0; i < ratios.length; i++) {
      scratch[i] = nearOne(ratios[i]);
    }
    double sum = 0;
    for (int i = 0; i < ratios.length; i++) {
      double decibels = Math.abs(scratch[i]) < PER_DOUBLING / 2 ? scratch[i] : of(ratios[i]);
      sum += decibels * decibels;
    }
    return sum;
  }

  private static double of(double ratio) {
    if (!(ratio > 1e-300 && ratio < 1e300)) {
      return 10 * StrictMath.log10(ratio);
    }
    int doublings = Math.getExponent(ratio * SQRT_2);
    double scale = Double.longBitsToDouble((long) (Double.MAX_EXPONENT - doublings) << 52);
    return doublings * PER_DOUBLING + nearOne(ratio * scale);
  }

  /** Uses ln r = 2 atanh((r - 1) / (r + 1)). Good within half a doubling of 1. */
  private static double nearOne(double ratio) {
    double z = (ratio - 1) / (ratio + 1);
    double v = z * z;
    double series = ((v * (1.0 / 15) + 1.0 / 13) * v + 1.0 / 11) * v + 1.0 / 9;
    return PER_NEPER * z * ((((series * v + 1.0 / 7) * v + 1.0 / 5) * v + 1.0 / 3) * v + 1);
  }
}
