package org.lsf4j.core.internal.lattice;

import org.lsf4j.core.internal.Verdict;
import org.lsf4j.core.internal.math.Numbers;

/**
 * Schur's recursion from a filter down to its reflection coefficients k. The filter is stable if
 * and only if every |k| is under 1.
 */
public final class StepDown {
  /** 2^27 + 1: splits a double into halves whose products are exact. */
  private static final double SPLITTER = 134217729;

  private static final double PRECISE_ROUNDING = 1e-30;
  private static final double MOST_ROUNDING = 1e-18;

  /** After {@link #run}: k, 1 + k and 1 - k, each to full relative precision. */
  public final double[] reflections;

  public final double[] onePlusK;
  public final double[] oneMinusK;

  /** The polynomial at the current stage; a precise coefficient is head + tail. */
  private final double[] head;

  private final double[] tail;
  private double resultHead;
  private double resultTail;

  public StepDown(int order) {
    reflections = new double[order];
    onePlusK = new double[order];
    oneMinusK = new double[order];
    head = new double[order + 1];
    tail = new double[order + 1];
  }

  /**
   * Runs the recursion in about 32 digits. A |k| that even these cannot tell from 1 counts as 1, so
   * that a pole exactly on the circle is never called stable.
   */
  public Verdict run(double[] a) {
    return run(a, a.length - 1);
  }

  /** The same for the start of an array, at any order up to this instance's. */
  public Verdict run(double[] a, int order) {
    if (!Numbers.allFinite(a, order + 1) || a[0] == 0) {
      return Verdict.NOT_FINITE;
    }
    // A power of two, so that scaling rounds nothing.
    double scale = Math.scalb(1.0, -Math.getExponent(a[0]));
    for (int i = 0; i <= order; i++) {
      head[i] = a[i] * scale;
      tail[i] = 0;
    }
    double rounding = PRECISE_ROUNDING;
    for (int m = order; m > 0; m--) {
      double k = head[m] / head[0];
      subtractMultiple(m, k, 0, 0);
      double kTail = (resultHead + resultTail) / head[0];
      reflections[m - 1] = k + kTail;
      onePlusK[m - 1] = (1 + k) + kTail;
      oneMinusK[m - 1] = (1 - k) - kTail;
      double room = Math.min(onePlusK[m - 1], oneMinusK[m - 1]);
      if (!(room > rounding)) {
        return Verdict.UNSTABLE;
      }
      rounding = Math.min(MOST_ROUNDING, rounding * (2 - room) / room);
      for (int i = 0, j = m; i <= j; i++, j--) {
        subtractMultiple(i, k, kTail, j);
        double lowHead = resultHead;
        double lowTail = resultTail;
        subtractMultiple(j, k, kTail, i);
        head[j] = resultHead;
        tail[j] = resultTail;
        head[i] = lowHead;
        tail[i] = lowTail;
      }
    }
    return Verdict.OK;
  }

  /** Sets the result to coefficient i minus (k + kTail) times coefficient j. */
  private void subtractMultiple(int i, double k, double kTail, int j) {
    double product = k * head[j];
    double productTail = productError(k, head[j], product) + (k * tail[j] + kTail * head[j]);
    double sum = head[i] - product;
    double sumTail = sumError(head[i], -product, sum) + (tail[i] - productTail);
    resultHead = sum + sumTail;
    resultTail = sumError(sum, sumTail, resultHead);
  }

  /** Knuth's exact error of a rounded sum. */
  private static double sumError(double x, double y, double sum) {
    double partOfY = sum - x;
    return (x - (sum - partOfY)) + (y - partOfY);
  }

  /** Dekker's exact error of a rounded product. */
  private static double productError(double x, double y, double product) {
    double xHigh = highHalf(x);
    double yHigh = highHalf(y);
    double xLow = x - xHigh;
    double yLow = y - yHigh;
    return ((xHigh * yHigh - product) + xHigh * yLow + xLow * yHigh) + xLow * yLow;
  }

  private static double highHalf(double x) {
    double spread = SPLITTER * x;
    return spread - (spread - x);
  }
}
