package org.lsf4j.frontend;

/** A second-order filter, made from an analogue prototype by the bilinear transform. */
public final class Biquad {
  private static final double BUTTERWORTH = Math.sqrt(0.5);

  /** Keeps the state out of the subnormal numbers in silence, which are slow. */
  private static final double FLOOR = 1e-20;

  private final double b0;
  private final double b1;
  private final double b2;
  private final double a1;
  private final double a2;
  private double first;
  private double second;

  /** The prototype is (high s^2 + middle s/q + low) / (s^2 + s/q + 1). */
  private Biquad(int rate, double hz, double q, double low, double middle, double high) {
    double t = StrictMath.tan(Math.PI * hz / rate);
    double a0 = 1 + t / q + t * t;
    b0 = (high + middle * t / q + low * t * t) / a0;
    b1 = 2 * (low * t * t - high) / a0;
    b2 = (high - middle * t / q + low * t * t) / a0;
    a1 = 2 * (t * t - 1) / a0;
    a2 = (1 - t / q + t * t) / a0;
  }

  /**
   * {@return a Butterworth low-pass}
   *
   * @param rate the sample rate
   * @param hz the cut-off
   */
  public static Biquad lowPass(int rate, double hz) {
    return new Biquad(rate, hz, BUTTERWORTH, 1, 0, 0);
  }

  /**
   * {@return a Butterworth high-pass}
   *
   * @param rate the sample rate
   * @param hz the cut-off
   */
  public static Biquad highPass(int rate, double hz) {
    return new Biquad(rate, hz, BUTTERWORTH, 0, 0, 1);
  }

  /**
   * {@return a filter with three gains, as amplitudes; 1, -1 and 1 make an all-pass}
   *
   * @param rate the sample rate
   * @param hz the centre
   * @param q the centre over the bandwidth
   * @param low the gain at 0 Hz
   * @param middle the gain at the centre
   * @param high the gain at half the rate
   */
  public static Biquad equalizer(
      int rate, double hz, double q, double low, double middle, double high) {
    return new Biquad(rate, hz, q, low, middle, high);
  }

  /** Forgets the past samples. */
  public void reset() {
    first = 0;
    second = 0;
  }

  /**
   * Takes on another filter's past, allocating nothing.
   *
   * @param other left as it is
   * @throws IllegalArgumentException if it has other coefficients
   */
  public void copyFrom(Biquad other) {
    if (b0 != other.b0 || b1 != other.b1 || b2 != other.b2 || a1 != other.a1 || a2 != other.a2) {
      throw new IllegalArgumentException("the other filter has other coefficients");
    }
    first = other.first;
    second = other.second;
  }

  /**
   * {@return the next output. If that is not finite, the filter starts again from silence.}
   *
   * @param x the next input
   */
  public double next(double x) {
    double y = b0 * x + first + FLOOR;
    first = b1 * x - a1 * y + second;
    second = b2 * x - a2 * y;
    if (!Double.isFinite(y)) {
      reset();
    }
    return y;
  }
}
