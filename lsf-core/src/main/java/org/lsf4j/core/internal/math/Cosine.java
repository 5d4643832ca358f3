package org.lsf4j.core.internal.math;

import org.lsf4j.core.internal.kernel.Formulas;

/**
 * Cosines on [0, pi] by the kernels' formula. {@code StrictMath.cos} is several times slower, and
 * allocates on JDK 21 and later.
 */
public final class Cosine {
  private Cosine() {}

  /** Replaces each of the first angles by its cosine. */
  public static void replace(double[] angles, int count) {
    for (int i = 0; i < count; i++) {
      angles[i] = Math.max(-1, Math.min(1, Formulas.twiceCosine(angles[i]) / 2));
    }
  }
}
