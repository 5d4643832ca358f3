package org.lsf4j.codec.internal.frame;

import org.lsf4j.frontend.Window;

/** The measure of loudness that the encoder sends and the decoder matches, every 10 ms. */
public final class Level {
  private static final double[] WINDOW = Window.HANN.values(Frame.SAMPLES);
  private static final double WINDOW_SUM = (WINDOW.length - 1) / 2.0;

  private Level() {}

  /** Returns the RMS of the 20 ms around a sample. */
  public static double around(double[] signal, int centre) {
    double sum = 0;
    for (int i = 0; i < WINDOW.length; i++) {
      double x = signal[centre - Frame.HALF + i];
      sum += WINDOW[i] * x * x;
    }
    return Math.sqrt(sum / WINDOW_SUM);
  }
}
