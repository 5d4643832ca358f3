package org.lsf4j.codec.internal.frame;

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
  private Biquad(double hz, double q, double low, double middle, double high) {
    double t = StrictMath.tan(Math.PI * hz / Frame.SAMPLE_RATE);
    double a0 = 1 + t / q + t * t;
    b0 = (high + middle * t / q + low * t * t) / a0;
    b1 = 2 * (low * t * t - high) / a0;
    b2 = (high - middle * t / q + low * t * t) / a0;
    a1 = 2 * (t * t - 1) / a0;
    a2 = (1 - t / q + t * t) / a0;
  }

  public static Biquad lowPass(double hz) {
    return new Biquad(hz, BUTTERWORTH, 1, 0, 0);
  }

  public static Biquad highPass(double hz) {
    return new Biquad(hz, BUTTERWORTH, 0, 0, 1);
  }

  public static Biquad allPass(double hz, double q) {
    return new Biquad(hz, q, 1, -1, 1);
  }

  /** The gains below, at and above the frequency are amplitudes. */
  public static Biquad equalizer(double hz, double q, double low, double middle, double high) {
    return new Biquad(hz, q, low, middle, high);
  }

  public double next(double x) {
    double y = b0 * x + first + FLOOR;
    first = b1 * x - a1 * y + second;
    second = b2 * x - a2 * y;
    return y;
  }
}
