package org.lsf4j.core;

import java.util.Arrays;
import org.lsf4j.core.internal.Require;
import org.lsf4j.core.internal.TableCache;
import org.lsf4j.core.internal.Verdict;
import org.lsf4j.core.internal.kernel.Formulas;
import org.lsf4j.core.internal.kernel.InverseKernel;
import org.lsf4j.core.internal.lattice.StabilityCheck;
import org.lsf4j.core.internal.lattice.StepDown;
import org.lsf4j.core.internal.math.Numbers;

/**
 * Builds the filter that has the given LSFs.
 *
 * <p>The flat filter comes back within 1e-12 at every order. On {@code OK} the coefficients, as
 * they are rounded, make a stable filter. LSFs out of order are {@code UNSTABLE}, and so are those
 * that crowd each other, 0 or pi until rounding makes the filter unstable; {@link Lsf#enforceGap}
 * separates them. A call costs a multiple of p^2 operations and allocates nothing. Use one instance
 * per thread.
 */
public final class LsfToLpc {
  /** Up to this many factors can be multiplied in ascending order without losing digits. */
  private static final int MAX_RUN = 5;

  private static final TableCache<int[]> SEQUENCES = new TableCache<>();

  private final int order;
  private final InverseKernel kernel;

  private final StabilityCheck stability;
  private final double rounding;

  /** The LSF that each factor is made from. Shared. */
  private final int[] sequence;

  private final double[] wideLsf;
  private final double[] wideFilter;

  /**
   * Sets up for one order.
   *
   * @param order 1 to {@link LsfSolver#MAX_ORDER}
   */
  public LsfToLpc(int order) {
    this.order = Require.order(order);
    kernel = InverseKernel.forOrder(order);
    stability = new StabilityCheck(order, new StepDown(order));
    // Each of a half's n factors can make its coefficients four times as large, and rounds them
    // twice.
    int n = (order + 1) / 2;
    rounding = 6 * Math.scalb(4 * (n + 1) * 0x1p-53, 2 * n);
    sequence = SEQUENCES.get(() -> sequence(order), order);
    wideLsf = new double[order];
    wideFilter = new double[order + 1];
  }

  /**
   * Converts one frame.
   *
   * @param lsf p frequencies in radians
   * @param a receives {@code [1, a1..ap]}, unless the status is not {@code OK}
   * @return what {@link Lsf#check} says of the LSFs, or {@code UNSTABLE} if the rounded filter is
   */
  public LsfStatus convert(double[] lsf, double[] a) {
    Require.length("lsf", lsf.length, order);
    Require.length("a", a.length, order + 1);
    boolean surelyStable = kernel.factor(lsf, rounding);
    LsfStatus status = surelyStable ? LsfStatus.OK : Lsf.check(lsf);
    if (status != LsfStatus.OK) {
      return status;
    }
    if (order > 2 * MAX_RUN) {
      reorder(kernel.sumRoots, 0);
      reorder(kernel.differenceRoots, 1);
    }
    if (surelyStable) {
      kernel.multiply(a);
      return LsfStatus.OK;
    }
    kernel.multiply(wideFilter);
    if (stability.run(wideFilter) != Verdict.OK) {
      return LsfStatus.UNSTABLE;
    }
    System.arraycopy(wideFilter, 0, a, 0, a.length);
    return LsfStatus.OK;
  }

  private void reorder(double[] roots, int half) {
    for (int i = 0; i < roots.length; i++) {
      roots[i] = kernel.cosines[sequence[2 * i + half]];
    }
  }

  /**
   * Converts one frame of {@code float}, working in {@code double}.
   *
   * @param lsf p frequencies in radians
   * @param a receives {@code [1, a1..ap]}, unless the status is not {@code OK}
   * @return what {@link Lsf#check} says of the LSFs, or {@code UNSTABLE} if the rounded filter is
   */
  public LsfStatus convert(float[] lsf, float[] a) {
    Require.length("lsf", lsf.length, order);
    Require.length("a", a.length, order + 1);
    return convert(lsf, 0, a, 0);
  }

  /**
   * Converts one frame of {@code double} inside longer arrays, which may be one and the same.
   *
   * @param lsf holds p frequencies in radians
   * @param lsfOffset the index of the first
   * @param a receives {@code [1, a1..ap]}, unless the status is not {@code OK}
   * @param aOffset the index of the 1
   * @return what {@link Lsf#check} says of the LSFs, or {@code UNSTABLE} if the rounded filter is
   */
  public LsfStatus convert(double[] lsf, int lsfOffset, double[] a, int aOffset) {
    Require.range("lsf", lsf.length, lsfOffset, order);
    Require.range("a", a.length, aOffset, order + 1);
    System.arraycopy(lsf, lsfOffset, wideLsf, 0, order);
    LsfStatus status = convert(wideLsf, wideFilter);
    if (status == LsfStatus.OK) {
      System.arraycopy(wideFilter, 0, a, aOffset, order + 1);
    }
    return status;
  }

  /**
   * Converts one frame of {@code float} inside longer arrays, which may be one and the same.
   *
   * @param lsf holds p frequencies in radians
   * @param lsfOffset the index of the first
   * @param a receives {@code [1, a1..ap]}, unless the status is not {@code OK}
   * @param aOffset the index of the 1
   * @return what {@link Lsf#check} says of the LSFs, or {@code UNSTABLE} if the rounded filter is
   */
  public LsfStatus convert(float[] lsf, int lsfOffset, float[] a, int aOffset) {
    Require.range("lsf", lsf.length, lsfOffset, order);
    Require.range("a", a.length, aOffset, order + 1);
    Numbers.widen(lsf, lsfOffset, wideLsf, 0, order);
    LsfStatus status = convert(wideLsf, wideFilter);
    if (status != LsfStatus.OK) {
      return status;
    }
    for (int k = 0; k <= order; k++) {
      wideFilter[k] = (float) wideFilter[k];
    }
    if (stability.run(wideFilter) != Verdict.OK) {
      return LsfStatus.UNSTABLE;
    }
    Numbers.narrow(wideFilter, 0, a, aOffset, order + 1);
    return LsfStatus.OK;
  }

  private static int[] sequence(int order) {
    int[] sequence = new int[order];
    spread(sequence, 0);
    spread(sequence, 1);
    return sequence;
  }

  /**
   * Puts a half's factors in Leja's order for the flat filter: each root lies where the product of
   * those before it is largest. That keeps the coefficients of every partial product small. In
   * ascending order they would grow until no digit was left by order 64.
   */
  private static void spread(int[] sequence, int half) {
    int order = sequence.length;
    double[] y = new double[order];
    Lsf.flat(y);
    Formulas.twiceCosine(y);
    double[] size = new double[order];
    Arrays.setAll(size, k -> 4 - y[k] * y[k]);
    for (int at = half; at < order; at += 2) {
      int next = half;
      for (int k = half; k < order; k += 2) {
        next = size[k] > size[next] ? k : next;
      }
      sequence[at] = next;
      for (int k = half; k < order; k += 2) {
        size[k] *= Math.abs(y[k] - y[next]);
      }
    }
  }
}
