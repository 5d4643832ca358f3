package org.lsf4j.core.internal.math;

/** Finds all poles of a stable filter at once by Aberth's iteration, starting from its LSFs. */
public final class PoleSearch {
  private static final int MOST_SWEEPS = 200;

  /**
   * Turns the starts a little, since pairs that are exactly conjugate could never become two real
   * poles.
   */
  private static final double SKEW = 0.03;

  /** After {@link #run}, the poles. */
  public final double[] real;

  public final double[] imaginary;

  public PoleSearch(int order) {
    real = new double[order];
    imaginary = new double[order];
  }

  /**
   * Returns false if some estimate does not settle.
   *
   * @param order of the filter without any zeros at its end
   * @param cosines of its LSFs
   */
  public boolean run(double[] a, int order, double[] cosines) {
    start(order, cosines);
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      boolean settled = true;
      for (int i = 0; i < order; i++) {
        settled &= improve(a, order, i);
      }
      if (settled) {
        return true;
      }
    }
    return false;
  }

  /**
   * A pair of poles tends to lie between two LSFs, and the nearer the circle the closer those are.
   */
  private void start(int order, double[] cosines) {
    for (int i = 0; i < order; i++) {
      double first = cosines[i & ~1];
      double second = cosines[Math.min(i | 1, cosines.length - 1)];
      double cosine = (first + second) / 2;
      double sine = Math.sqrt(1 - cosine * cosine) * (i % 2 == 0 ? 1 : -1);
      double radius = 0.97 / (1 + (first - second) / 2);
      real[i] = radius * (cosine - SKEW * sine);
      imaginary[i] = radius * (sine + SKEW * cosine);
    }
  }

  /** Moves one estimate, and tells whether the filter was already zero there but for rounding. */
  private boolean improve(double[] a, int order, int i) {
    double x = real[i];
    double y = imaginary[i];
    double radius = Math.sqrt(x * x + y * y);
    double valueX = a[0];
    double valueY = 0;
    double slopeX = 0;
    double slopeY = 0;
    double size = Math.abs(a[0]);
    for (int k = 1; k <= order; k++) {
      double next = slopeX * x - slopeY * y + valueX;
      slopeY = slopeX * y + slopeY * x + valueY;
      slopeX = next;
      next = valueX * x - valueY * y + a[k];
      valueY = valueX * y + valueY * x;
      valueX = next;
      size = size * radius + Math.abs(a[k]);
    }
    if (Math.abs(valueX) + Math.abs(valueY) <= 8 * order * 0x1p-53 * size) {
      return true;
    }
    // The step is value / (slope - value times the sum of 1 / distance to each other estimate).
    for (int j = 0; j < order; j++) {
      if (j != i) {
        double dx = x - real[j];
        double dy = y - imaginary[j];
        double inverse = 1 / (dx * dx + dy * dy);
        slopeX -= (valueX * dx + valueY * dy) * inverse;
        slopeY -= (valueY * dx - valueX * dy) * inverse;
      }
    }
    double inverse = 1 / (slopeX * slopeX + slopeY * slopeY);
    real[i] = x - (valueX * slopeX + valueY * slopeY) * inverse;
    imaginary[i] = y - (valueY * slopeX - valueX * slopeY) * inverse;
    return false;
  }
}
