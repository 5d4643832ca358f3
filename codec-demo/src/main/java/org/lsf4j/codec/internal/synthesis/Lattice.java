package org.lsf4j.codec.internal.synthesis;

import org.lsf4j.codec.internal.frame.Frame;
import org.lsf4j.core.Reflection;

/**
 * An all-pole filter as a normalised lattice. Each section is a rotation, so the filter stays
 * stable however fast it is changed, and white noise keeps its power through it.
 */
public final class Lattice {
  private final Reflection reflection = new Reflection(Frame.ORDER);
  private final double[] k = new double[Frame.ORDER];
  private final double[] cosine = new double[Frame.ORDER];
  private final double[] state = new double[Frame.ORDER + 1];

  /** Becomes 1/A, up to a gain. An unstable A would leave the filter as it was. */
  public void set(double[] a) {
    reflection.fromLpc(a, k);
    for (int m = 0; m < k.length; m++) {
      cosine[m] = Math.sqrt(1 - k[m] * k[m]);
    }
  }

  public double next(double x) {
    for (int m = k.length - 1; m >= 0; m--) {
      state[m + 1] = k[m] * x + cosine[m] * state[m];
      x = cosine[m] * x - k[m] * state[m];
    }
    state[0] = x;
    return x;
  }
}
