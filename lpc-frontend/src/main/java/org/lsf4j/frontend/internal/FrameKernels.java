package org.lsf4j.frontend.internal;

/**
 * The loops over one live frame's samples. These plain ones are the reference, and {@code lsf-simd}
 * overrides them with others that give the same bits.
 */
public class FrameKernels {
  /**
   * A kernel may read this many values beyond the last lag's, and write as many beyond that lag.
   */
  public static final int SLACK = 24;

  protected static final float SHORT_SCALE = 1f / 32768;

  private static volatile FrameKernels current = new FrameKernels();

  public FrameKernels() {}

  /** Returns those that every analyser uses. */
  public static FrameKernels current() {
    return current;
  }

  /** Switches every analyser, from its next frame on. */
  public static void install(FrameKernels kernels) {
    current = kernels;
  }

  /** Converts 16-bit samples to a full scale of 1. */
  public void scale(short[] pcm, int offset, float[] samples, int at, int count) {
    for (int i = 0; i < count; i++) {
      // The last bit of the float 384 is worth 2^-15. This is exact, and quicker than a conversion.
      samples[at + i] = Float.intBitsToFloat(0x43c00000 + pcm[offset + i]) - 384;
    }
  }

  /** Writes the samples from {@code start} on, times the window. */
  public void window(float[] samples, int start, double[] window, double[] out) {
    for (int i = 0; i < window.length; i++) {
      out[i] = samples[start + i] * window[i];
    }
  }

  /**
   * Writes lags 0 to {@code order}, each summed from the first sample to the last. Zeros must
   * follow the frame: the order, and {@link #SLACK} more.
   */
  public void correlate(double[] x, int length, int order, double[] r) {
    Autocorrelation.compute(x, length, order, r);
  }
}
