package org.lsf4j.core.internal.math;

/** Arrays of numbers in the two precisions. */
public final class Numbers {
  private Numbers() {}

  public static boolean allFinite(double[] values) {
    return allFinite(values, values.length);
  }

  public static boolean allFinite(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      if (!Double.isFinite(values[i])) {
        return false;
      }
    }
    return true;
  }

  public static void widen(float[] from, int start, double[] to, int offset, int count) {
    for (int i = 0; i < count; i++) {
      to[offset + i] = from[start + i];
    }
  }

  public static void widen(float[] from, double[] to) {
    widen(from, 0, to, 0, to.length);
  }

  public static void narrow(double[] from, int start, float[] to, int offset, int count) {
    for (int i = 0; i < count; i++) {
      to[offset + i] = (float) from[start + i];
    }
  }

  public static void narrow(double[] from, float[] to) {
    narrow(from, 0, to, 0, to.length);
  }
}
