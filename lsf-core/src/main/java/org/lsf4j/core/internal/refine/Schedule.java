package org.lsf4j.core.internal.refine;

import org.lsf4j.core.internal.kernel.CheckedKernel;
import org.lsf4j.core.internal.kernel.FloatCheckedKernel;
import org.lsf4j.core.internal.kernel.Unit;
import org.lsf4j.core.internal.simd.CheckedLanes;
import org.lsf4j.core.internal.simd.Lanes;

/**
 * One attempt at refining a frame: how many sweeps, and what the proof asks. The description's
 * {@code Proof} explains the settings.
 */
public final class Schedule {
  /** A sweep squares the ratio of error to gap, so after this margin one more leaves 1e-13 rad. */
  private static final double EXACT_MARGIN = 4000;

  /** The last order at which coarse angles keep the mean distortion on speech under 0.003 dB. */
  private static final int LAST_COARSE_ORDER = 12;

  /** Two to four times the error of the angles, so that they hardly move the narrowest peak. */
  private static final double COARSE_SHARPNESS = 1.2e-4;

  private static final double MEDIUM_SHARPNESS = 2e-6;
  private static final double FINE_SHARPNESS = 1e-13;

  private final int steps;
  private final int sweeps;
  private final int polishes;
  private final int unit;
  private final double margin;
  private final double sharpness;
  private final double noise;
  private final double edge;

  private Schedule(
      int order, int sweeps, int polishes, int unit, double sharpness, boolean inFloat) {
    steps = Effort.steps(order, polishes > 0);
    this.sweeps = sweeps;
    this.polishes = polishes;
    this.unit = unit;
    this.sharpness = sharpness;
    double leastMargin =
        order <= CheckedKernel.LAST_LOW_ORDER
            ? CheckedKernel.LOW_ORDER_MARGIN
            : Math.max(CheckedKernel.HIGH_ORDER_MARGIN, order);
    margin = polishes > 0 ? EXACT_MARGIN : leastMargin;
    noise =
        (inFloat ? Rounding.floatNoise(order) : 2 * leastMargin * Rounding.doubleNoise(order))
            / margin;
    edge = inFloat ? Rounding.FLOAT_EDGE : Rounding.DOUBLE_EDGE;
  }

  /** A first attempt leaves gaps wide enough for the LSFs to stay in order as {@code float}. */
  public static Schedule realtime(int order, boolean inFloat) {
    int sweeps = Effort.sweeps(order, false);
    return order <= LAST_COARSE_ORDER
        ? new Schedule(order, sweeps, 0, Unit.COARSE_ANGLE, COARSE_SHARPNESS, inFloat)
        : new Schedule(order, sweeps, 0, Unit.MEDIUM_ANGLE, MEDIUM_SHARPNESS, inFloat);
  }

  public static Schedule realtimeRetry(int order) {
    return new Schedule(order, 1, 0, Unit.FINE_ANGLE, FINE_SHARPNESS, false);
  }

  public static Schedule exact(int order) {
    return new Schedule(
        order, Effort.sweeps(order, true), 1, Unit.FINE_ANGLE, MEDIUM_SHARPNESS, false);
  }

  public static Schedule exactRetry(int order) {
    return new Schedule(order, 1, 1, Unit.FINE_ANGLE, FINE_SHARPNESS, false);
  }

  public int steps() {
    return steps;
  }

  /** Returns the allowance for rounding that the sweeps need. It is the same for a retry. */
  public double rounding() {
    return noise;
  }

  public boolean refine(CheckedKernel kernel, double[] out, boolean cosines) {
    return kernel.refine(
        out, sweeps, polishes, cosines ? Unit.COSINE : unit, edge, sharpness, margin);
  }

  public boolean refine(FloatCheckedKernel kernel, float[] out, boolean cosines) {
    return kernel.refine(
        out,
        sweeps,
        polishes,
        cosines ? Unit.COSINE : unit,
        (float) edge,
        (float) sharpness,
        (float) margin);
  }

  public void refine(Lanes<?> lanes) {
    CheckedLanes.refine(lanes, sweeps, polishes, unit, edge, sharpness, margin);
  }
}
