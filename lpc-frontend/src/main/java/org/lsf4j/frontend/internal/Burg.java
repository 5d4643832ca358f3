package org.lsf4j.frontend.internal;

import java.util.Arrays;
import org.lsf4j.core.Reflection;

/** Burg's method: each stage minimises the sum of its forward and backward errors. */
final class Burg {
  private final double[] forward;
  private final double[] backward;

  Burg(int length) {
    forward = new double[length];
    backward = new double[length];
  }

  /**
   * Fills the filter and its reflection coefficients, as {@link Levinson#solve} does.
   *
   * @return the energy of the residual
   */
  double solve(double[] x, double energy, double[] a, double[] reflections) {
    System.arraycopy(x, 0, forward, 0, forward.length);
    System.arraycopy(x, 0, backward, 0, forward.length);
    Arrays.fill(reflections, 0);
    double residual = energy;
    for (int stages = 0; stages < reflections.length; stages++) {
      double k = reflection(stages + 1);
      double next = residual * (1 - k * k);
      if (!(next > Levinson.LEAST_RESIDUAL * energy)) {
        break;
      }
      residual = next;
      reflections[stages] = k;
      filter(stages + 1, k);
    }
    Reflection.toLpc(reflections, a);
    return residual;
  }

  /** Before stage m, {@code backward[n - m]} is the error that pairs with {@code forward[n]}. */
  private double reflection(int m) {
    double cross = 0;
    double power = 0;
    for (int n = m; n < forward.length; n++) {
      double f = forward[n];
      double b = backward[n - m];
      cross += f * b;
      power += f * f + b * b;
    }
    return -2 * cross / power;
  }

  private void filter(int m, double k) {
    for (int n = m; n < forward.length; n++) {
      double f = forward[n];
      double b = backward[n - m];
      forward[n] = f + k * b;
      backward[n - m] = b + k * f;
    }
  }
}
