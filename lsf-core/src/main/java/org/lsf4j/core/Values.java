package org.lsf4j.core;

/** Small jobs on arrays of numbers. */
final class Values {
  private static final double BELOW_PI = Math.nextDown(Math.PI);
  private static final float FLOAT_BELOW_PI = Math.nextDown((float) Math.PI);

  private Values() {}

  static boolean allFinite(double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }

  /** Copies {@code count} values, starting at {@code from[offset]}, to the start of {@code to}. */
  static void widen(float[] from, int offset, double[] to, int count) {
    for (int i = 0; i < count; i++) {
      to[i] = from[offset + i];
    }
  }

  /** Copies the first {@code count} values to {@code to[offset]} onwards. */
  static void narrow(double[] from, float[] to, int offset, int count) {
    for (int i = 0; i < count; i++) {
      to[offset + i] = (float) from[i];
    }
  }

  /** Moves LSFs that rounded to their neighbour, to 0 or to pi just far enough to be in order. */
  static void separate(double[] lsf) {
    double limit = 0;
    for (int i = 0; i < lsf.length; i++) {
      limit = lsf[i] > limit ? lsf[i] : Math.nextUp(limit);
      lsf[i] = limit;
    }
    limit = BELOW_PI;
    for (int i = lsf.length - 1; i >= 0 && lsf[i] > limit; i--) {
      lsf[i] = limit;
      limit = Math.nextDown(limit);
    }
  }

  /** Does for {@code float} what {@link #separate(double[])} does. */
  static void separate(float[] lsf) {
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
}
