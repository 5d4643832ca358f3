package org.lsf4j.core;

import org.lsf4j.core.internal.Require;
import org.lsf4j.core.internal.kernel.Formulas;
import org.lsf4j.core.internal.math.Numbers;

/**
 * Immittance spectral frequencies (ISFs) as AMR-WB defines them: the LSFs of the filter stepped
 * down to order p - 1, followed by acos(ap) / 2. So the first p - 1 rise inside (0, pi), and the
 * last lies inside (0, pi/2). A call allocates nothing. Use one instance per thread.
 *
 * <p>The methods of {@link Lsf} and the quantisers are not for ISFs. Use those here.
 */
public final class Isf {
  private final int order;
  private final Reflection reflection;
  private final LsfSolver solver;
  private final LsfToLpc inverse;
  private final double[] k;
  private final double[] lowerK;
  private final double[] lowerFilter;
  private final double[] lowerLsf;
  private final double[] lowerWeights;
  private final double[] filter;
  private final Reflection lowerReflection;

  /**
   * Sets up for one order.
   *
   * @param order 2 to {@link LsfSolver#MAX_ORDER}
   */
  public Isf(int order) {
    Require.within("the order of ISFs", order, 2, LsfSolver.MAX_ORDER);
    this.order = order;
    reflection = new Reflection(order);
    lowerReflection = new Reflection(order - 1);
    solver = LsfSolver.exact(order - 1);
    inverse = new LsfToLpc(order - 1);
    k = new double[order];
    filter = new double[order + 1];
    lowerK = new double[order - 1];
    lowerFilter = new double[order];
    lowerLsf = new double[order - 1];
    lowerWeights = new double[order - 1];
  }

  /**
   * Finds the ISFs of a filter, to full precision.
   *
   * @param a p + 1 coefficients
   * @param isf receives p values in radians, unless the status is not {@code OK}
   * @return {@code OK}, {@code UNSTABLE} or {@code NOT_FINITE}
   */
  public LsfStatus fromLpc(double[] a, double[] isf) {
    Require.length("isf", isf.length, order);
    if (!(reflection.isStable(a) && stepDownPlainly(a))) {
      LsfStatus status = reflection.fromLpc(a, k);
      if (status != LsfStatus.OK) {
        return status;
      }
      System.arraycopy(k, 0, lowerK, 0, lowerK.length);
      lowerReflection.toLsf(lowerK, lowerLsf);
    }
    System.arraycopy(lowerLsf, 0, isf, 0, lowerLsf.length);
    isf[order - 1] = StrictMath.acos(k[order - 1]) / 2;
    return LsfStatus.OK;
  }

  /**
   * Steps down in plain {@code double}. It returns false if that would lose more than a digit, or
   * if the lower filter is unstable.
   */
  private boolean stepDownPlainly(double[] a) {
    double last = a[order] / a[0];
    k[order - 1] = last;
    for (int i = 0; i < order; i++) {
      lowerFilter[i] = a[i] - last * a[order - i];
    }
    return Math.abs(last) < 0.9 && solver.solve(lowerFilter, lowerLsf) == LsfStatus.OK;
  }

  /**
   * Builds the filter that has the given ISFs.
   *
   * @param isf p values in radians
   * @param a receives {@code [1, a1..ap]}, unless the status is not {@code OK}
   * @return {@code OK}, {@code NOT_FINITE}, or {@code UNSTABLE} if they are out of order or range,
   *     or so crowded that the rounded coefficients are unstable
   */
  public LsfStatus toLpc(double[] isf, double[] a) {
    Require.length("isf", isf.length, order);
    Require.length("a", a.length, order + 1);
    if (!Numbers.allFinite(isf)) {
      return LsfStatus.NOT_FINITE;
    }
    double angle = 2 * isf[order - 1];
    System.arraycopy(isf, 0, lowerLsf, 0, lowerLsf.length);
    if (!(angle > 0 && angle < Math.PI) || inverse.convert(lowerLsf, lowerFilter) != LsfStatus.OK) {
      return LsfStatus.UNSTABLE;
    }
    System.arraycopy(lowerFilter, 0, filter, 0, order);
    Reflection.stepUp(filter, order, Formulas.twiceCosine(angle) / 2);
    if (!reflection.isStable(filter)) {
      return LsfStatus.UNSTABLE;
    }
    System.arraycopy(filter, 0, a, 0, filter.length);
    return LsfStatus.OK;
  }

  /**
   * Repairs a frame in place, as after quantising. The first p - 1 values are spaced as {@link
   * Lsf#enforceGap} spaces LSFs. The last keeps its place, and is held half a gap from 0 and pi/2.
   *
   * @param isf p values in radians
   * @param gap radians, above 0 and at most pi / p
   * @return {@code OK}, or {@code NOT_FINITE} with the frame untouched
   */
  public LsfStatus enforceGap(double[] isf, double gap) {
    takeFrequencies(isf);
    if (Lsf.enforceGap(lowerLsf, gap) != LsfStatus.OK || !Double.isFinite(isf[order - 1])) {
      return LsfStatus.NOT_FINITE;
    }
    System.arraycopy(lowerLsf, 0, isf, 0, lowerLsf.length);
    isf[order - 1] = Math.max(gap, Math.min(Math.PI - gap, 2 * isf[order - 1])) / 2;
    return LsfStatus.OK;
  }

  /**
   * Writes how much each ISF matters to the spectrum, as {@link Lsf#sensitivities} does for LSFs.
   *
   * @param isf p values in radians, in order and in range
   * @param weights receives one weight for each, in (dB/rad)^2; it may be {@code isf}
   */
  public void sensitivities(double[] isf, double[] weights) {
    takeFrequencies(isf);
    Require.length("weights", weights.length, order);
    Lsf.sensitivities(lowerLsf, lowerWeights, lowerK);
    // The filter is (1 + ap) P + (1 - ap) Q, halved, where the lower filter has P and Q alike.
    double last = Formulas.twiceCosine(2 * isf[order - 1]) / 2;
    double ratio = (1 + last) / (1 - last);
    for (int i = 0; i < order - 1; i++) {
      weights[i] = i % 2 == 0 ? lowerWeights[i] * ratio : lowerWeights[i] / ratio;
    }
    weights[order - 1] = 8 * Lsf.DECIBELS_PER_LOG * Lsf.DECIBELS_PER_LOG;
  }

  /**
   * Writes the cheap weights of {@link Lsf#weights}. The last value's neighbours are 0 and pi/2.
   *
   * @param isf p values in radians, in order and in range
   * @param weights receives one weight for each, in 1/rad; it may be {@code isf}
   */
  public void weights(double[] isf, double[] weights) {
    takeFrequencies(isf);
    Require.length("weights", weights.length, order);
    Lsf.weights(lowerLsf, lowerWeights);
    weights[order - 1] = 1 / isf[order - 1] + 1 / (Math.PI / 2 - isf[order - 1]);
    System.arraycopy(lowerWeights, 0, weights, 0, order - 1);
  }

  private void takeFrequencies(double[] isf) {
    Require.length("isf", isf.length, order);
    System.arraycopy(isf, 0, lowerLsf, 0, lowerLsf.length);
  }
}
