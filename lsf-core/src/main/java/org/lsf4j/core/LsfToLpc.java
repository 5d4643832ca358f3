package org.lsf4j.core;

import java.util.Arrays;
import org.lsf4j.core.internal.Require;
import org.lsf4j.core.internal.kernel.Formulas;
import org.lsf4j.core.internal.kernel.InverseKernel;
import org.lsf4j.core.internal.math.Numbers;

/**
 * Builds the filter that has the given LSFs.
 *
 * <p>The flat filter comes back within 1e-12 at every order. LSFs out of order are refused, since
 * their filter would ring. Rounding the coefficients can still tip a filter over if many LSFs crowd
 * together; {@link Reflection#isStable} tells. A call costs about p^2 / 2 operations and allocates
 * nothing. Use one instance per thread.
 */
public final class LsfToLpc {
  /** So few factors can be multiplied in ascending order without losing digits. */
  private static final int MAX_RUN = 5;

  private final int order;
  private final InverseKernel kernel;

  /** The LSF that each factor is made from. */
  private final int[] sequence;

  private final double[] factors;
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
    sequence = new int[order];
    Arrays.setAll(sequence, k -> k);
    if (order > 2 * MAX_RUN) {
      spread(0);
      spread(1);
    }
    factors = new double[order];
    wideLsf = new double[order];
    wideFilter = new double[order + 1];
  }

  /**
   * Converts one frame.
   *
   * @param lsf p frequencies in radians
   * @param a receives {@code [1, a1..ap]}, unless the status is not {@code OK}
   * @return what {@link Lsf#check} says of the LSFs
   */
  public LsfStatus convert(double[] lsf, double[] a) {
    Require.length("lsf", lsf.length, order);
    Require.length("a", a.length, order + 1);
    LsfStatus status = Lsf.check(lsf);
    if (status == LsfStatus.OK) {
      for (int i = 0; i < order; i++) {
        factors[i] = lsf[sequence[i]];
      }
      kernel.convert(factors, a);
    }
    return status;
  }

  /**
   * Converts one frame of {@code float}, working in {@code double}.
   *
   * @param lsf p frequencies in radians
   * @param a receives {@code [1, a1..ap]}, unless the status is not {@code OK}
   * @return what {@link Lsf#check} says of the LSFs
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
   * @return what {@link Lsf#check} says of the LSFs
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
   * @return what {@link Lsf#check} says of the LSFs
   */
  public LsfStatus convert(float[] lsf, int lsfOffset, float[] a, int aOffset) {
    Require.range("lsf", lsf.length, lsfOffset, order);
    Require.range("a", a.length, aOffset, order + 1);
    Numbers.widen(lsf, lsfOffset, wideLsf, 0, order);
    LsfStatus status = convert(wideLsf, wideFilter);
    if (status == LsfStatus.OK) {
      Numbers.narrow(wideFilter, 0, a, aOffset, order + 1);
    }
    return status;
  }

  /**
   * Puts a half's factors in Leja's order for the flat filter: each root lies where the product of
   * those before it is largest. That keeps the coefficients of every partial product small. In
   * ascending order they would grow until no digit was left by order 64.
   */
  private void spread(int half) {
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
