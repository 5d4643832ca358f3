package org.lsf4j.core;

/**
 * The model of a mel-warped or mel-generalised analysis: gain / A(z~)^C, where the all-pass z~ =
 * (1/z - alpha) / (1 - alpha/z) stands in place of the delay, and C = -1 / gamma. The filter A, and
 * so its LSFs, lie on the warped axis. Instances are immutable.
 */
public final class Warp {
  /** Plain linear prediction: alpha is 0 and gamma is -1. */
  public static final Warp NONE = new Warp(0, 1);

  private static final double MOST_ALPHA = 0.9;
  private static final int MOST_POWER = 8;

  /** A gamma such as -0.333 stands for its fraction. */
  private static final double POWER_SLACK = 0.005;

  private static final int[] MEL_RATES = {
    8000, 10_000, 12_000, 16_000, 22_050, 32_000, 44_100, 48_000
  };
  private static final int[] MEL_HUNDREDTHS = {31, 35, 37, 42, 45, 50, 53, 55};

  private final double alpha;
  private final int power;

  private Warp(double alpha, int power) {
    this.alpha = alpha;
    this.power = power;
  }

  /**
   * {@return the alpha that HTS takes for the mel scale: 0.31 at 8 kHz, 0.42 at 16 kHz and 0.55 at
   * 48 kHz} Between its rates it is interpolated, to two decimals.
   *
   * @param sampleRate 8,000 to 48,000 Hz
   */
  public static double melAlpha(double sampleRate) {
    if (!(sampleRate >= MEL_RATES[0] && sampleRate <= MEL_RATES[MEL_RATES.length - 1])) {
      throw new IllegalArgumentException(
          "the mel scale has a usual alpha from 8000 to 48000 Hz, not at "
              + Math.round(sampleRate)
              + " Hz; give a number");
    }
    int above = 1;
    while (MEL_RATES[above] < sampleRate) {
      above++;
    }
    double share = (sampleRate - MEL_RATES[above - 1]) / (MEL_RATES[above] - MEL_RATES[above - 1]);
    return Math.round(
            MEL_HUNDREDTHS[above - 1] + share * (MEL_HUNDREDTHS[above] - MEL_HUNDREDTHS[above - 1]))
        / 100.0;
  }

  /**
   * {@return a copy with another all-pass}
   *
   * @param value -0.9 to 0.9; above 0 it stretches the low frequencies
   */
  public Warp withAlpha(double value) {
    if (!(Math.abs(value) <= MOST_ALPHA)) {
      throw new IllegalArgumentException("the warp must be -0.9 to 0.9, not " + value);
    }
    // Adding 0 makes -0 equal to 0.
    return new Warp(value + 0.0, power);
  }

  /**
   * {@return a copy with another power of the filter}
   *
   * @param value -1 / C, for C from 1 to 8; three digits are enough
   */
  public Warp withGamma(double value) {
    double whole = Math.rint(-1 / value);
    if (!(whole >= 1 && whole <= MOST_POWER && Math.abs(value * whole + 1) <= POWER_SLACK)) {
      throw new IllegalArgumentException(
          "gamma must be -1/C, for a whole C from 1 to 8, not " + value);
    }
    return new Warp(alpha, (int) whole);
  }

  /** {@return the all-pass's coefficient} */
  public double alpha() {
    return alpha;
  }

  /** {@return -1 / C} */
  public double gamma() {
    return -1.0 / power;
  }

  /** {@return C, the power of the filter} */
  public int power() {
    return power;
  }

  /**
   * {@return where a frequency lies on the warped axis}
   *
   * @param radians 0 to pi
   */
  public double warped(double radians) {
    return phase(alpha, radians);
  }

  /**
   * {@return the true frequency of a place on the warped axis, such as an LSF}
   *
   * @param radians 0 to pi
   */
  public double unwarped(double radians) {
    return phase(-alpha, radians);
  }

  private static double phase(double alpha, double w) {
    return alpha == 0
        ? w
        : w + 2 * StrictMath.atan2(alpha * StrictMath.sin(w), 1 - alpha * StrictMath.cos(w));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Warp && ((Warp) other).alpha == alpha && ((Warp) other).power == power;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(alpha) + power;
  }

  /** {@return a text such as "warp 0.42, gamma -1/3", or "no warp"} */
  @Override
  public String toString() {
    return equals(NONE) ? "no warp" : "warp " + alpha + (power == 1 ? "" : ", gamma -1/" + power);
  }
}
