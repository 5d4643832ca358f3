package org.lsf4j.core.internal.math;

/** Keeps LSFs strictly in order through rounding. */
public final class Spacing {
  private static final double BELOW_PI = Math.nextDown(Math.PI);
  private static final float FLOAT_BELOW_PI = Math.nextDown((float) Math.PI);

  private Spacing() {}

  /** Moves LSFs that rounded to their neighbour, to 0 or to pi just far enough to be in order. */
  public static void separate(double[] lsf) {
    separate(lsf, lsf.length);
  }

  /** The same for the start of an array. */
  public static void separate(double[] lsf, int count) {
    double limit = 0;
    for (int i = 0; i < count; i++) {
      limit = lsf[i] > limit ? lsf[i] : Math.nextUp(limit);
      lsf[i] = limit;
    }
    limit = BELOW_PI;
    for (int i = count - 1; i >= 0 && lsf[i] > limit; i--) {
      lsf[i] = limit;
      limit = Math.nextDown(limit);
    }
  }

  /** Does for {@code float} what {@link #separate(double[])} does. */
  public static void separate(float[] lsf) {
    float limit = 0;
    for (int i = 0; i < lsf.length; i++) {
      limit = lsf[i] > limit ? lsf[i] : Math.nextUp(limit);
      lsf[i] = limit;
    }
    limit = FLOAT_BELOW_PI;
    for (int i = lsf.length - 1; i >= 0 && lsf[i] > limit; i--) {
      lsf[i] = limit;
      limit = Math.nextDown(limit);
    }
  }

  /** An insertion sort, because {@code Arrays.sort} may allocate. */
  public static void sortDescending(double[] values) {
    for (int i = 1; i < values.length; i++) {
      double value = values[i];
      int j = i;
      for (; j > 0 && values[j - 1] < value; j--) {
        values[j] = values[j - 1];
      }
      values[j] = value;
    }
  }
}
