package org.lsf4j.core;

import org.jspecify.annotations.Nullable;
import org.lsf4j.core.internal.Require;
import org.lsf4j.core.internal.kernel.Formulas;
import org.lsf4j.core.internal.math.Numbers;
import org.lsf4j.core.internal.math.Spacing;

/**
 * What a codec does with a frame once it has the LSFs. No method allocates, all are safe on any
 * thread, and an output may be the same array as an input unless the method says otherwise.
 *
 * <p>None of this is for ISFs, whose last value is no frequency. {@link #enforceGap} would sort it
 * in among the others and ruin the filter. {@link Isf} has its own gap and weights.
 */
public final class Lsf {
  static final double DECIBELS_PER_LOG = 10 / StrictMath.log(10);

  /** Added to each distance between cosines, so that LSFs which coincide still get a weight. */
  private static final double LEAST_DISTANCE = 0x1p-50;

  /**
   * So many distances can be multiplied, half of them in each of two products, with no underflow.
   */
  private static final int DISTANCES_PER_DIVISION = 32;

  private Lsf() {}

  /**
   * Tells whether LSFs describe a stable filter.
   *
   * @param lsf frequencies in radians
   * @return {@code OK} if they rise strictly inside (0, pi), {@code NOT_FINITE} if one is NaN or
   *     infinite, and otherwise {@code UNSTABLE}
   */
  public static LsfStatus check(double[] lsf) {
    double previous = 0;
    for (double w : lsf) {
      if (!(w > previous && w < Math.PI)) {
        return Numbers.allFinite(lsf) ? LsfStatus.UNSTABLE : LsfStatus.NOT_FINITE;
      }
      previous = w;
    }
    return LsfStatus.OK;
  }

  /**
   * Writes the LSFs of the flat filter A(z) = 1, which are evenly spaced.
   *
   * @param lsf receives the frequencies in radians
   */
  public static void flat(double[] lsf) {
    for (int i = 0; i < lsf.length; i++) {
      lsf[i] = (i + 1) * Math.PI / (lsf.length + 1);
    }
  }

  /**
   * Interpolates linearly between two frames. If both are in order, so is the result.
   *
   * @param from the frame at fraction 0
   * @param to the frame at fraction 1
   * @param fraction 0 to 1
   * @param out receives the frame between them
   */
  public static void interpolate(double[] from, double[] to, double fraction, double[] out) {
    Require.within("fraction", fraction, 0, 1);
    Require.length("to", to.length, from.length);
    Require.length("out", out.length, from.length);
    boolean ordered = check(from) == LsfStatus.OK && check(to) == LsfStatus.OK;
    for (int i = 0; i < out.length; i++) {
      out[i] = (1 - fraction) * from[i] + fraction * to[i];
    }
    if (ordered) {
      Spacing.separate(out);
    }
  }

  /**
   * Repairs a frame in place, as after quantising: sorts it, then moves the LSFs until each is a
   * gap away from its neighbours, 0 and pi, to within rounding. Crowded LSFs spread about their
   * mean, so a formant stays where it was. For ISFs use {@link Isf#enforceGap}.
   *
   * @param lsf frequencies in radians
   * @param gap radians, above 0 and at most pi / (p + 1)
   * @return {@code OK}, or {@code NOT_FINITE} with the frame untouched
   */
  public static LsfStatus enforceGap(double[] lsf, double gap) {
    Require.positive("gap", gap);
    Require.within("gap", gap, 0, Math.PI / (lsf.length + 1));
    if (isSpaced(lsf, gap)) {
      return LsfStatus.OK;
    }
    if (!Numbers.allFinite(lsf)) {
      return LsfStatus.NOT_FINITE;
    }
    sortIntoRange(lsf);
    spreadCrowds(lsf, gap);
    double limit = 0;
    for (int i = 0; i < lsf.length; i++) {
      limit = Math.max(lsf[i], limit + gap);
      lsf[i] = limit;
    }
    limit = Math.PI - gap;
    for (int i = lsf.length - 1; i >= 0 && lsf[i] > limit; i--) {
      lsf[i] = limit;
      limit -= gap;
    }
    Spacing.separate(lsf);
    return LsfStatus.OK;
  }

  /** Most frames need no repair, and this one pass is much cheaper than the repair's five. */
  private static boolean isSpaced(double[] lsf, double gap) {
    double previous = 0;
    for (double w : lsf) {
      if (!(w > previous + gap)) {
        return false;
      }
      previous = w;
    }
    return previous < Math.PI - gap;
  }

  /** An insertion sort, because {@code Arrays.sort} may allocate. */
  private static void sortIntoRange(double[] lsf) {
    for (int i = 0; i < lsf.length; i++) {
      double w = Math.max(0, Math.min(Math.PI, lsf[i]));
      int j = i;
      for (; j > 0 && lsf[j - 1] > w; j--) {
        lsf[j] = lsf[j - 1];
      }
      lsf[j] = w;
    }
  }

  /** Pools adjacent violators, which is the least-squares way to open the gaps. */
  private static void spreadCrowds(double[] lsf, double gap) {
    for (int last = 1; last < lsf.length; last++) {
      int first = last;
      double start = lsf[last];
      while (first > 0 && lsf[first - 1] + gap > start) {
        first--;
        start -= gap;
        start += (lsf[first] - start) / (last - first + 1);
      }
      for (int i = first; i <= last; i++) {
        lsf[i] = start + (i - first) * gap;
      }
    }
  }

  /**
   * Widens a filter's resonances by scaling its poles: out[k] = a[k] gamma^k. Each bandwidth grows
   * by -ln(gamma) rate / pi Hz.
   *
   * @param a p + 1 coefficients
   * @param gamma 0 to 1
   * @param out receives p + 1 coefficients
   */
  public static void expandBandwidth(double[] a, double gamma, double[] out) {
    Require.within("gamma", gamma, 0, 1);
    Require.length("out", out.length, a.length);
    double factor = 1;
    for (int k = 0; k < a.length; k++) {
      out[k] = a[k] * factor;
      factor *= gamma;
    }
  }

  /**
   * Writes how much each LSF matters to the spectrum. For small changes d, the square of the
   * spectral distortion over the whole band is the sum of weights[k] d[k]^2, with no cross terms.
   * For ISFs use {@link Isf#sensitivities}.
   *
   * @param lsf frequencies in radians, in order
   * @param weights another array, which receives one weight for each, in (dB/rad)^2
   * @throws IllegalArgumentException if the two are the same array, or differ in length
   */
  public static void sensitivities(double[] lsf, double[] weights) {
    findSensitivities(lsf, weights, null);
  }

  /**
   * Does what {@link #sensitivities(double[], double[])} does, with the same bits, and faster.
   *
   * @param lsf frequencies in radians, in order
   * @param weights another array, which receives one weight for each, in (dB/rad)^2
   * @param scratch a third array of the same length, which is overwritten
   * @throws IllegalArgumentException if two are the same array, or differ in length
   */
  public static void sensitivities(double[] lsf, double[] weights, double[] scratch) {
    Require.length("scratch", scratch.length, lsf.length);
    Require.distinct(lsf, scratch);
    Require.distinct(scratch, weights);
    System.arraycopy(lsf, 0, scratch, 0, lsf.length);
    Formulas.twiceCosine(scratch);
    findSensitivities(lsf, weights, scratch);
  }

  /**
   * Szego's quadrature on the roots of P turns the mean square of the change in ln |A|^2 into 2
   * |P'| / |Q| at the root that moves, and likewise with P and Q exchanged. Both are products of
   * the distances from that root to the others, in 2 cos w. A root of P and the next of Q share a
   * pass over the others.
   *
   * @param cosines or null, to work each out wherever it is needed
   */
  private static void findSensitivities(
      double[] lsf, double[] weights, double @Nullable [] cosines) {
    int order = lsf.length;
    Require.length("weights", weights.length, order);
    Require.distinct(lsf, weights);
    // This takes out each root's distance from itself.
    double scale = 2 * DECIBELS_PER_LOG * DECIBELS_PER_LOG / LEAST_DISTANCE;
    for (int k = 0; k < order; k += 2) {
      double p = cosine(lsf, cosines, k);
      double q = cosine(lsf, cosines, Math.min(k + 1, order - 1));
      double pToOwn = order % 2 == 0 ? 2 + p : 1;
      double qToOwn = order % 2 == 0 ? 2 - q : 4 - q * q;
      double pToOther = 1;
      double qToOther = 1;
      for (int j = 0; j < order; j += 2) {
        double ofP = cosine(lsf, cosines, j);
        pToOwn *= distance(p, ofP);
        qToOther *= distance(q, ofP);
        if (j + 1 == order) {
          break;
        }
        double ofQ = cosine(lsf, cosines, j + 1);
        pToOther *= distance(p, ofQ);
        qToOwn *= distance(q, ofQ);
        if ((j & (DISTANCES_PER_DIVISION - 1)) == DISTANCES_PER_DIVISION - 2) {
          pToOwn /= pToOther;
          qToOwn /= qToOther;
          pToOther = 1;
          qToOther = 1;
        }
      }
      weights[k] = pToOwn / pToOther * scale;
      if (k + 1 < order) {
        weights[k + 1] = qToOwn / qToOther * scale;
      }
    }
  }

  private static double cosine(double[] lsf, double @Nullable [] cosines, int k) {
    return cosines == null ? Formulas.twiceCosine(lsf[k]) : cosines[k];
  }

  private static double distance(double a, double b) {
    return Math.abs(a - b) + LEAST_DISTANCE;
  }

  /**
   * Writes the weights of Laroia, Phamdo and Farvardin for a quantiser's squared error: the sum of
   * the reciprocals of the gaps on either side, so that LSFs at a formant count most. For ISFs use
   * {@link Isf#weights}.
   *
   * @param lsf frequencies in radians, in order
   * @param weights receives one weight for each, in 1/rad
   */
  public static void weights(double[] lsf, double[] weights) {
    Require.length("weights", weights.length, lsf.length);
    double below = lsf.length == 0 ? 0 : 1 / lsf[0];
    for (int i = 0; i < lsf.length; i++) {
      double above = 1 / ((i + 1 < lsf.length ? lsf[i + 1] : Math.PI) - lsf[i]);
      weights[i] = below + above;
      below = above;
    }
  }

  /**
   * Converts radians to Hz.
   *
   * @param lsf frequencies in radians
   * @param sampleRate in Hz
   * @param hz receives the frequencies in Hz
   */
  public static void toHz(double[] lsf, double sampleRate, double[] hz) {
    Require.positive("sampleRate", sampleRate);
    scale(lsf, sampleRate / (2 * Math.PI), hz);
  }

  /**
   * Converts Hz to radians.
   *
   * @param hz frequencies in Hz
   * @param sampleRate in Hz
   * @param lsf receives the frequencies in radians
   */
  public static void fromHz(double[] hz, double sampleRate, double[] lsf) {
    Require.positive("sampleRate", sampleRate);
    scale(hz, 2 * Math.PI / sampleRate, lsf);
  }

  private static void scale(double[] in, double factor, double[] out) {
    Require.length("the output", out.length, in.length);
    for (int i = 0; i < in.length; i++) {
      out[i] = in[i] * factor;
    }
  }
}
