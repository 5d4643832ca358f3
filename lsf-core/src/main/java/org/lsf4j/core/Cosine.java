package org.lsf4j.core;

/**
 * The cosine on [0, pi], within 5e-16. {@code StrictMath.cos} is several times slower, and
 * allocates on JDK 21 and later.
 */
final class Cosine {
  private static final double HALF_PI_REMAINDER = 6.123233995736766e-17;

  private Cosine() {}

  /** Returns y = 2 cos w, from a Chebyshev interpolant of sin(d)/d about d = w - pi/2 = 0. */
  static double twice(double w) {
    double d = (w - Math.PI / 2) - HALF_PI_REMAINDER;
    double v = d * d;
    double h = (-5.443149884596689e-15 * v + 1.5286053115943265e-12) * v - 3.211788175697312e-10;
    h = ((h * v + 5.010421378113904e-8) * v - 5.511463842245921e-6) * v + 3.968253968241735e-4;
    h = (h * v - 0.01666666666666637) * v + 0.3333333333333333;
    return d * v * h - 2 * d;
  }

  /** Replaces each angle by its cosine. */
  static void replaceAll(double[] angles) {
    for (int i = 0; i < angles.length; i++) {
      angles[i] = Math.max(-1, Math.min(1, twice(angles[i]) / 2));
    }
  }
}
