package org.lsf4j.core.internal.chain;

/** Divides a filter by a[0], which the kernels take to be 1. */
public final class Monic {
  private Monic() {}

  /** Returns {@code a} itself if a[0] is 1, or else {@code scratch}. */
  public static double[] of(double[] a, double[] scratch) {
    if (a[0] == 1) {
      return a;
    }
    // An infinite a[0] must spoil the result, not flatten it.
    double lead = Double.isFinite(a[0]) ? a[0] : Double.NaN;
    for (int k = 0; k < a.length; k++) {
      scratch[k] = a[k] / lead;
    }
    return scratch;
  }

  public static float[] of(float[] a, float[] scratch) {
    if (a[0] == 1) {
      return a;
    }
    float lead = Float.isFinite(a[0]) ? a[0] : Float.NaN;
    for (int k = 0; k < a.length; k++) {
      scratch[k] = a[k] / lead;
    }
    return scratch;
  }
}
