package org.lsf4j.eval.internal.align;

import java.util.Arrays;

/** Slides a short template along a longer stretch. */
public final class Correlation {
  /** Up to this many lags, plain sums are quicker than three transforms. */
  private static final int MOST_DIRECT_LAGS = 200;

  /** A stretch this much quieter than the loudest is rounding error in the transform. */
  private static final double LEAST_ENERGY = 1e-9;

  private Correlation() {}

  /** A lag, and the normalised correlation there, from -1 to 1. */
  record Peak(double lag, double correlation) {
    double match() {
      return Math.abs(correlation);
    }
  }

  /** Returns the offset into the stretch at which the two agree best, in either polarity. */
  static Peak best(double[] template, double[] stretch) {
    int lags = stretch.length - template.length + 1;
    double[] products =
        lags <= MOST_DIRECT_LAGS ? new double[lags] : byTransform(template, stretch);
    if (lags <= MOST_DIRECT_LAGS) {
      Arrays.setAll(products, lag -> dot(template, stretch, lag));
    }
    double[] running = new double[stretch.length + 1];
    for (int i = 0; i < stretch.length; i++) {
      running[i + 1] = running[i] + stretch[i] * stretch[i];
    }
    double templateEnergy = dot(template, template, 0);
    Peak best = new Peak(0, 0);
    for (int lag = 0; lag < lags; lag++) {
      double energy = running[lag + template.length] - running[lag];
      double correlation = products[lag] / Math.sqrt(templateEnergy * energy);
      if (energy > LEAST_ENERGY * running[stretch.length] && Math.abs(correlation) > best.match()) {
        best = new Peak(lag, correlation);
      }
    }
    return best;
  }

  /** Returns the sum of a[i] b[i + lag] over the part that they share. */
  public static double dot(double[] a, double[] b, int lag) {
    double sum = 0;
    for (int i = Math.max(0, -lag), end = Math.min(a.length, b.length - lag); i < end; i++) {
      sum += a[i] * b[i + lag];
    }
    return sum;
  }

  /**
   * The convolution of the reversed template with the stretch is half the imaginary part of the
   * square of (template + i stretch), so two transforms do.
   */
  private static double[] byTransform(double[] template, double[] stretch) {
    int size = Integer.highestOneBit(2 * stretch.length - 1);
    double[] real = new double[size];
    double[] imaginary = Arrays.copyOf(stretch, size);
    // Both are scaled to the same energy, or the smaller would be lost in the larger's rounding.
    double scale = Math.sqrt(dot(stretch, stretch, 0) / dot(template, template, 0));
    for (int i = 0; i < template.length; i++) {
      real[(size - i) % size] = scale * template[i];
    }
    transform(real, imaginary);
    for (int k = 0; k < size; k++) {
      double square = real[k] * real[k] - imaginary[k] * imaginary[k];
      imaginary[k] *= 2 * real[k];
      real[k] = square;
    }
    // With the parts exchanged, the transform is its own inverse but for a factor of its size.
    transform(imaginary, real);
    Arrays.setAll(imaginary, i -> imaginary[i] / (2 * size * scale));
    return imaginary;
  }

  /** The discrete Fourier transform in place, for a power of two, by Cooley and Tukey's method. */
  private static void transform(double[] x, double[] y) {
    int size = x.length;
    for (int i = 1; i < size; i++) {
      int j = Integer.reverse(i) >>> (Integer.numberOfLeadingZeros(size) + 1);
      if (i < j) {
        swap(x, i, j);
        swap(y, i, j);
      }
    }
    for (int half = 1; half < size; half *= 2) {
      double turnX = StrictMath.cos(Math.PI / half);
      double turnY = -StrictMath.sin(Math.PI / half);
      for (int first = 0; first < size; first += 2 * half) {
        double twiddleX = 1;
        double twiddleY = 0;
        for (int i = first, j = first + half; i < first + half; i++, j++) {
          double oddX = x[j] * twiddleX - y[j] * twiddleY;
          double oddY = x[j] * twiddleY + y[j] * twiddleX;
          x[j] = x[i] - oddX;
          y[j] = y[i] - oddY;
          x[i] += oddX;
          y[i] += oddY;
          double next = twiddleX * turnX - twiddleY * turnY;
          twiddleY = twiddleX * turnY + twiddleY * turnX;
          twiddleX = next;
        }
      }
    }
  }

  private static void swap(double[] values, int i, int j) {
    double value = values[i];
    values[i] = values[j];
    values[j] = value;
  }
}
