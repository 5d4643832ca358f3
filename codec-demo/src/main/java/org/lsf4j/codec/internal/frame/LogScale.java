package org.lsf4j.codec.internal.frame;

import java.util.Arrays;

/** A scalar quantiser whose values grow by a constant ratio. */
public final class LogScale {
  /** Pitch periods in samples: 500 Hz down to 50 Hz. */
  public static final LogScale PERIOD = new LogScale(16, 160, FrameBits.PITCH_BITS);

  /** RMS levels 1.5 dB apart up to full scale. The lowest rounds to digital silence. */
  public static final LogScale LEVEL =
      new LogScale(StrictMath.pow(10, -63 * 1.5 / 20), 1, FrameBits.LEVEL_BITS);

  private final double[] values;

  private LogScale(double first, double last, int bits) {
    values = new double[1 << bits];
    Arrays.setAll(values, i -> first * StrictMath.pow(last / first, i / (values.length - 1.0)));
  }

  public int index(double value) {
    int index = 0;
    while (index + 1 < values.length && value * value > values[index] * values[index + 1]) {
      index++;
    }
    return index;
  }

  public double value(int index) {
    return values[index];
  }
}
