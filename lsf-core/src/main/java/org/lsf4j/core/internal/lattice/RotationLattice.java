package org.lsf4j.core.internal.lattice;

import java.util.Arrays;

/**
 * Gray and Markel's normalised lattice. Each section of 1/A is a rotation, so no change of the
 * coefficients can add energy to the state. A is the same sections solved for their other input,
 * and so the exact inverse even while they change. It starts as the flat filter.
 */
public final class RotationLattice {
  private final double[] sines;
  private final double[] cosines;
  private final double[] secants;
  private final double[] state;
  private double gain = 1;

  /**
   * Each delay is an all-pass of this coefficient, which is itself a rotation, with this cosine.
   */
  private final double alpha;

  private final double beta;

  /** With a warp, how much of a sample the analysis passes at once. */
  private double direct = 1;

  public RotationLattice(int order, double alpha) {
    this.alpha = alpha;
    beta = Math.sqrt(1 - alpha * alpha);
    sines = new double[order];
    cosines = new double[order];
    secants = new double[order];
    state = new double[order + 1];
    reset();
  }

  /** Becomes the flat filter, with no past. */
  public void reset() {
    Arrays.fill(sines, 0);
    Arrays.fill(cosines, 1);
    Arrays.fill(secants, 1);
    gain = 1;
    direct = 1;
    clear();
  }

  public void copyFrom(RotationLattice other) {
    System.arraycopy(other.sines, 0, sines, 0, sines.length);
    System.arraycopy(other.cosines, 0, cosines, 0, cosines.length);
    System.arraycopy(other.secants, 0, secants, 0, secants.length);
    System.arraycopy(other.state, 0, state, 0, state.length);
    gain = other.gain;
    direct = other.direct;
  }

  /** Becomes the stable filter that has just been stepped down. */
  public void set(StepDown filter) {
    gain = 1;
    for (int m = 0; m < sines.length; m++) {
      sines[m] = filter.reflections[m];
      cosines[m] = Math.sqrt(filter.onePlusK[m] * filter.oneMinusK[m]);
      secants[m] = 1 / cosines[m];
      gain *= cosines[m];
    }
    direct = alpha == 0 ? 1 : warped(1, 0, false);
  }

  /** Forgets the past samples. */
  public void clear() {
    Arrays.fill(state, 0);
  }

  public double synthesize(double excitation) {
    if (alpha != 0) {
      // The all-passes make a loop with no delay. The analysis is affine in its sample, so that is
      // solved for.
      double sample = (excitation - warped(0, beta, false)) / direct;
      warped(sample, beta, true);
      return sample;
    }
    double x = excitation / gain;
    for (int m = sines.length - 1; m >= 0; m--) {
      state[m + 1] = sines[m] * x + cosines[m] * state[m];
      x = cosines[m] * x - sines[m] * state[m];
    }
    state[0] = x;
    return x;
  }

  public double analyse(double sample) {
    if (alpha != 0) {
      return warped(sample, beta, true);
    }
    double x = sample;
    double next = sample;
    for (int m = 0; m < sines.length; m++) {
      double delayed = state[m];
      state[m] = next;
      x = (x + sines[m] * delayed) * secants[m];
      next = sines[m] * x + cosines[m] * delayed;
    }
    return x * gain;
  }

  /** Analyses a sample through all-passes. A memory of 0 ignores the state. */
  private double warped(double sample, double memory, boolean advances) {
    double x = sample;
    double next = sample;
    for (int m = 0; m < sines.length; m++) {
      double delayed = memory * state[m] - alpha * next;
      if (advances) {
        state[m] = beta * next + alpha * state[m];
      }
      x = (x + sines[m] * delayed) * secants[m];
      next = sines[m] * x + cosines[m] * delayed;
    }
    return x * gain;
  }
}
