package org.lsf4j.frontend;

/** The taper applied to each frame. All but {@link #G729} are symmetric. */
public enum Window {
  /** 0.54 - 0.46 cos. */
  HAMMING(0.54, 0.46, 0),
  /** 0.5 - 0.5 cos. */
  HANN(0.5, 0.5, 0),
  /** 0.42 - 0.5 cos + 0.08 cos 2. */
  BLACKMAN(0.42, 0.5, 0.08),
  /** No taper. */
  RECTANGULAR(1, 0, 0),
  /**
   * Half a Hamming window over five sixths of the frame, and a quarter of a cosine over the rest.
   * At 240 samples it is the window of G.729.
   */
  G729(0.54, 0.46, 0);

  private final double constant;
  private final double first;
  private final double second;

  Window(double constant, double first, double second) {
    this.constant = constant;
    this.first = first;
    this.second = second;
  }

  /**
   * Returns the taper's values.
   *
   * @param length 2 or more
   * @return a new array
   */
  public double[] values(int length) {
    if (length < 2) {
      throw new IllegalArgumentException("a window's length must be 2 or more, not " + length);
    }
    double[] values = new double[length];
    int rising = this == G729 ? length - length / 6 : length;
    int period = this == G729 ? 2 * rising - 1 : length - 1;
    for (int i = 0; i < rising; i++) {
      double phase = 2 * Math.PI * i / period;
      values[i] = constant - first * StrictMath.cos(phase) + second * StrictMath.cos(2 * phase);
    }
    for (int i = rising; i < length; i++) {
      values[i] = StrictMath.cos(2 * Math.PI * (i - rising) / (4 * (length - rising) - 1));
    }
    return values;
  }
}
