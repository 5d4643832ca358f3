package org.lsf4j.core.internal.lattice;

import java.util.Arrays;
import org.lsf4j.core.internal.kernel.Formulas;
import org.lsf4j.core.internal.math.Spacing;

/**
 * LSFs from reflection coefficients, by a search that cannot miss.
 *
 * <p>The phase of F = A(exp(iw)) exp(i(p + 1)w/2) rises steadily with w, and each LSF is where F
 * crosses an axis. The lattice builds F by turning a vector through w/2 and stretching its two
 * parts by 1 + k and 1 - k, p times over. A turn crosses at most one axis and a stretch none, so
 * counting the crossings counts the LSFs below w. This is a Sturm count, and it alone decides which
 * end of a bracket moves. Its rounding amounts to a few ulps in each 1 ± k, so the LSFs come out
 * right to about 1e-15 however close they are.
 *
 * <p>The search runs over v in (0, 1), with tan(w/2) = v / (1 - v).
 */
public final class PhaseSearch {
  private static final int SECANT_STEPS = 32;
  private static final int MAX_STEPS = SECANT_STEPS + 64;

  /** Converged estimates are nearly always this close in v, which is at most 1e-13 rad. */
  private static final double GOOD_GUESS = 2.5e-14;

  /** Those of an ill-conditioned filter are usually this close. */
  private static final double FAIR_GUESS = 1e-10;

  static {
    // From JDK 21 on, the first arctangent loads a class, which a frame must not wait for.
    angle(0.01);
  }

  /** Where {@link #countBelow} leaves the real and the imaginary part of F. */
  private double real;

  private double imaginary;

  /** Writes the first {@code order} elements of {@code lsf}. */
  public void run(double[] onePlusK, double[] oneMinusK, int order, double[] lsf) {
    Arrays.fill(lsf, 0, order, Double.NaN);
    runFromGuesses(onePlusK, oneMinusK, order, lsf);
  }

  /**
   * Keeps a guess if the counts on either side show it to be within 1e-13 rad, and otherwise starts
   * the search beside it.
   *
   * @param lsf in: any guess at 2 cos w, or NaN; out: w
   */
  public void runFromGuesses(double[] onePlusK, double[] oneMinusK, int order, double[] lsf) {
    // Loops of their own let the processor overlap the square roots and divisions of all LSFs.
    for (int index = 0; index < order; index++) {
      double sine = Math.sqrt(2 - lsf[index]);
      lsf[index] = sine / (sine + Math.sqrt(2 + lsf[index]));
    }
    for (int index = 0; index < order; index++) {
      if (!isBeside(onePlusK, oneMinusK, order, index, lsf[index])) {
        double from = index == 0 ? 0 : Math.max(0, lsf[index - 1] - GOOD_GUESS);
        lsf[index] = locate(onePlusK, oneMinusK, order, index, from, lsf[index]);
      }
    }
    for (int index = 0; index < order; index++) {
      lsf[index] = angle(lsf[index]);
    }
    Spacing.separate(lsf, order);
  }

  private boolean isBeside(
      double[] onePlusK, double[] oneMinusK, int order, int index, double guess) {
    return guess > GOOD_GUESS
        && guess < 1 - GOOD_GUESS
        && countBelow(onePlusK, oneMinusK, order, guess - GOOD_GUESS) <= index
        && countBelow(onePlusK, oneMinusK, order, guess + GOOD_GUESS) > index;
  }

  /** Near the ends 2 cos w holds too few digits of w, so there it takes the slow arctangent. */
  private static double angle(double v) {
    double u = 1 - v;
    return v > 0.1 && u > 0.1
        ? Formulas.fineAngle(2 * (u - v) / (u * u + v * v))
        : 2 * StrictMath.atan2(v, u);
  }

  /** Bisects until one root of the LSF's own polynomial is left, then uses the Illinois rule. */
  private double locate(
      double[] onePlusK, double[] oneMinusK, int order, int index, double from, double guess) {
    double low = from;
    double high = 1;
    int lowCount = Integer.MIN_VALUE;
    int highCount = Integer.MAX_VALUE;
    double lowValue = 0;
    double highValue = 0;
    boolean lowMovedLast = false;
    for (int step = 0; step < MAX_STEPS; step++) {
      double ulp = Math.ulp(high);
      if (high - low <= 2 * ulp) {
        break;
      }
      boolean alone = lowCount >= index - 1 && highCount <= index + 2 && lowValue * highValue <= 0;
      double share = lowValue / (lowValue - highValue);
      boolean secant = alone && step < SECANT_STEPS && share >= 0;
      double v = low + (high - low) * (secant ? share : 0.5);
      double probe = guess + (step == 0 ? -FAIR_GUESS : FAIR_GUESS);
      if (step < 2 && probe > low && probe < high) {
        v = probe;
        secant = false;
      }
      v = Math.max(low + ulp, Math.min(high - ulp, v));
      int count = countBelow(onePlusK, oneMinusK, order, v);
      boolean lowMoves = count <= index;
      double damping = secant && lowMoves == lowMovedLast ? 0.5 : 1;
      if (lowMoves) {
        low = v;
        lowCount = count;
        lowValue = index % 2 == 0 ? real : imaginary;
        highValue *= damping;
      } else {
        high = v;
        highCount = count;
        highValue = index % 2 == 0 ? real : imaginary;
        lowValue *= damping;
      }
      lowMovedLast = lowMoves;
    }
    return low;
  }

  private int countBelow(double[] onePlusK, double[] oneMinusK, int order, double v) {
    double u = 1 - v;
    double re = u;
    double im = v;
    long quadrant = 0;
    for (int m = 0; m < order; m++) {
      double x = onePlusK[m] * re;
      double y = oneMinusK[m] * im;
      re = u * x - v * y;
      im = u * y + v * x;
      long odd = (Double.doubleToRawLongBits(re) ^ Double.doubleToRawLongBits(im)) >>> 63;
      quadrant += (quadrant ^ odd) & 1;
    }
    real = re;
    imaginary = im;
    return (int) quadrant;
  }
}
