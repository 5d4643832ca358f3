package org.lsf4j.core;

import org.lsf4j.core.internal.Require;
import org.lsf4j.core.internal.Verdict;
import org.lsf4j.core.internal.lattice.PhaseSearch;
import org.lsf4j.core.internal.lattice.StabilityCheck;
import org.lsf4j.core.internal.lattice.StepDown;
import org.lsf4j.core.internal.math.Numbers;

/**
 * Reflection coefficients k1..kp: to and from a filter, to LSFs, and the stability test they give.
 *
 * <p>The sign is MATLAB's: kp = ap. A filter is stable when every |k| is under 1. Each call costs a
 * multiple of the order squared and allocates nothing. Use one instance per thread.
 */
public final class Reflection {
  private static final double BELOW_ONE = Math.nextDown(1.0);

  private final int order;
  private final StepDown stepDown;
  private final StabilityCheck stability;
  private final PhaseSearch phaseSearch;
  private final double[] onePlusK;
  private final double[] oneMinusK;

  /**
   * Sets up for one order.
   *
   * @param order 1 to {@link LsfSolver#MAX_ORDER}
   */
  public Reflection(int order) {
    this.order = Require.order(order);
    stepDown = new StepDown(order);
    stability = new StabilityCheck(order, stepDown);
    phaseSearch = new PhaseSearch();
    onePlusK = new double[order];
    oneMinusK = new double[order];
  }

  /**
   * Tells whether all poles lie strictly inside the unit circle. Close calls are settled in 32
   * digits.
   *
   * @param a p + 1 coefficients
   * @return false also if a coefficient is not finite or {@code a[0]} is zero
   */
  public boolean isStable(double[] a) {
    Require.length("a", a.length, order + 1);
    return stability.run(a) == Verdict.OK;
  }

  /**
   * Finds the reflection coefficients of a stable filter, working in 32 digits.
   *
   * @param a p + 1 coefficients
   * @param k receives p values inside (-1, 1), unless the status is not {@code OK}
   * @return {@code OK}, {@code UNSTABLE} or {@code NOT_FINITE}
   */
  public LsfStatus fromLpc(double[] a, double[] k) {
    Require.length("a", a.length, order + 1);
    Require.length("k", k.length, order);
    LsfStatus status = Statuses.of(stepDown.run(a));
    if (status == LsfStatus.OK) {
      for (int m = 0; m < order; m++) {
        k[m] = Math.max(-BELOW_ONE, Math.min(BELOW_ONE, stepDown.reflections[m]));
      }
    }
    return status;
  }

  /**
   * Finds the LSFs without forming the filter, within 1e-13 rad however sharp it is. It is several
   * times slower than {@link LsfSolver#exact}.
   *
   * @param k p reflection coefficients
   * @param lsf receives p frequencies in radians, unless the status is not {@code OK}
   * @return {@code OK}, {@code UNSTABLE} or {@code NOT_FINITE}
   */
  public LsfStatus toLsf(double[] k, double[] lsf) {
    Require.length("k", k.length, order);
    Require.length("lsf", lsf.length, order);
    if (!Numbers.allFinite(k)) {
      return LsfStatus.NOT_FINITE;
    }
    for (int m = 0; m < order; m++) {
      if (Math.abs(k[m]) >= 1) {
        return LsfStatus.UNSTABLE;
      }
      onePlusK[m] = 1 + k[m];
      oneMinusK[m] = 1 - k[m];
    }
    phaseSearch.run(onePlusK, oneMinusK, order, lsf);
    return LsfStatus.OK;
  }

  /**
   * Builds the filter, stable or not.
   *
   * @param k p reflection coefficients
   * @param a receives {@code [1, a1..ap]}
   */
  public static void toLpc(double[] k, double[] a) {
    Require.length("a", a.length, k.length + 1);
    a[0] = 1;
    for (int m = 1; m <= k.length; m++) {
      stepUp(a, m, k[m - 1]);
    }
  }

  /** Raises a filter of order m - 1 to order m, in place. */
  static void stepUp(double[] a, int m, double k) {
    a[m] = k;
    for (int i = 1, j = m - 1; i <= j; i++, j--) {
      double low = a[i];
      double high = a[j];
      a[i] = low + k * high;
      a[j] = high + k * low;
    }
  }
}
