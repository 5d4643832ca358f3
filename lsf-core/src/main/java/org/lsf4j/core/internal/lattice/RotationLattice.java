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

  public RotationLattice(int order) {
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
    clear();
  }

  public void copyFrom(RotationLattice other) {
    System.arraycopy(other.sines, 0, sines, 0, sines.length);
    System.arraycopy(other.cosines, 0, cosines, 0, cosines.length);
    System.arraycopy(other.secants, 0, secants, 0, secants.length);
    System.arraycopy(other.state, 0, state, 0, state.length);
    gain = other.gain;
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
  }

  /** Forgets the past samples. */
  public void clear() {
    Arrays.fill(state, 0);
  }

  public double synthesize(double excitation) {
    double x = excitation / gain;
    for (int m = sines.length - 1; m >= 0; m--) {
      state[m + 1] = sines[m] * x + cosines[m] * state[m];
      x = cosines[m] * x - sines[m] * state[m];
    }
    state[0] = x;
    return x;
  }

  public double analyse(double sample) {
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
}
