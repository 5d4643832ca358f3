package org.lsf4j.tables;

import java.util.Arrays;
import java.util.Locale;
import org.lsf4j.core.Lsf;

/** How LSFs and ISFs are written. No unit rounds its values. */
public enum Unit {
  /** Radians, up to pi. */
  RAD(Math.PI),
  /** Up to half the sample rate. */
  HZ(Double.NaN),
  /** Cycles a sample, up to 0.5. */
  CYCLES(0.5),
  /** Shares of half the sample rate, up to 1. */
  NYQUIST(1),
  /** Up to 32768, as SILK's NLSFs. */
  Q15(32768),
  /** Cosines, from 1 down to -1. */
  COS(1),
  /** Cosines times 32768, as the LSPs of G.729 and AMR. */
  COS_Q15(32768);

  private final double fullScale;

  Unit(double fullScale) {
    this.fullScale = fullScale;
  }

  /**
   * Converts to this unit.
   *
   * @param radians the angles
   * @param rate the sample rate; only Hz need it
   * @param out receives them; it may be {@code radians}
   */
  public void fromRadians(double[] radians, double rate, double[] out) {
    switch (this) {
      case RAD -> System.arraycopy(radians, 0, out, 0, radians.length);
      case COS, COS_Q15 -> Arrays.setAll(out, i -> fullScale * StrictMath.cos(radians[i]));
      default -> Lsf.toHz(radians, this == HZ ? rate : 2 * fullScale, out);
    }
  }

  /**
   * Converts to radians, in place. A cosine out of range becomes an angle out of range.
   *
   * @param values in this unit
   * @param rate the sample rate; only Hz need it
   */
  public void toRadians(double[] values, double rate) {
    switch (this) {
      case RAD -> {}
      case COS, COS_Q15 ->
          Arrays.setAll(
              values,
              i -> Math.abs(values[i]) > fullScale ? -1 : StrictMath.acos(values[i] / fullScale));
      default -> Lsf.fromHz(values, this == HZ ? rate : 2 * fullScale, values);
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
