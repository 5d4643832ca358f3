package org.lsf4j.core;

import org.lsf4j.core.internal.Require;
import org.lsf4j.core.internal.chain.Monic;
import org.lsf4j.core.internal.lattice.StabilityCheck;
import org.lsf4j.core.internal.lattice.StepDown;

/**
 * The cepstrum of the all-pole model gain / A(z), as SPTK's {@code lpc2c} gives it: the logarithm
 * of the model is c0 + c1/z + c2/z^2 + ... A call allocates nothing. Use one instance per thread.
 */
public final class Cepstrum {
  private final int order;
  private final StabilityCheck stability;
  private final double[] monic;

  /**
   * Sets up for one order.
   *
   * @param order 1 to {@link LsfSolver#MAX_ORDER}
   */
  public Cepstrum(int order) {
    this.order = Require.order(order);
    stability = new StabilityCheck(order, new StepDown(order));
    monic = new double[order + 1];
    // The JVM loads code at its first use, which a stream's first frame must not wait for.
    monic[0] = 1;
    fromLpc(monic, 2, new double[1]);
  }

  /**
   * Converts one frame. The series of an unstable filter is not its cepstrum, so that is refused.
   *
   * @param a p + 1 coefficients; another {@code a[0]} than 1 is divided out
   * @param gain above 0; c0 is its natural logarithm
   * @param cepstrum receives as many terms as it holds, from c0 on, unless the status is not {@code
   *     OK}; it may be {@code a}
   * @return {@code OK}, {@code UNSTABLE}, or {@code NOT_FINITE}, also for a gain that has no finite
   *     logarithm
   */
  public LsfStatus fromLpc(double[] a, double gain, double[] cepstrum) {
    Require.length("a", a.length, order + 1);
    Require.room("cepstrum", cepstrum.length, 1);
    LsfStatus status =
        gain > 0 && Double.isFinite(gain) ? Statuses.of(stability.run(a)) : LsfStatus.NOT_FINITE;
    if (status != LsfStatus.OK) {
      return status;
    }
    System.arraycopy(Monic.of(a, monic), 0, monic, 0, monic.length);
    cepstrum[0] = StrictMath.log(gain);
    for (int n = 1; n < cepstrum.length; n++) {
      double sum = 0;
      for (int k = Math.max(1, n - order); k < n; k++) {
        sum += k * cepstrum[k] * monic[n - k];
      }
      cepstrum[n] = 0 - (n <= order ? monic[n] : 0) - sum / n;
    }
    return LsfStatus.OK;
  }
}
