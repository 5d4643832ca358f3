package org.lsf4j.codec.internal.synthesis;

import org.lsf4j.codec.internal.frame.Frame;
import org.lsf4j.core.Lsf;

/**
 * A(z/0.65) / A(z/0.8), up to a gain: it deepens the valleys between formants, which LPC leaves
 * shallow.
 */
public final class Postfilter {
  private static final double ZEROS = 0.65;
  private static final double POLES = 0.8;

  private final Lattice poles = new Lattice();
  private final double[] numerator = new double[Frame.ORDER + 2];
  private final double[] widened = new double[Frame.ORDER + 1];
  private final double[] inputs = new double[Frame.ORDER + 2];

  public void set(double[] a) {
    Lsf.expandBandwidth(a, POLES, widened);
    poles.set(widened);
    Lsf.expandBandwidth(a, ZEROS, widened);
    // One more zero cancels the first-order term of the ratio, which would tilt the spectrum.
    double tilt = (POLES - ZEROS) * a[1];
    numerator[0] = 1;
    for (int i = 1; i < numerator.length; i++) {
      numerator[i] = (i < widened.length ? widened[i] : 0) + tilt * widened[i - 1];
    }
  }

  public double next(double x) {
    System.arraycopy(inputs, 0, inputs, 1, inputs.length - 1);
    inputs[0] = x;
    double sum = 0;
    for (int i = 0; i < inputs.length; i++) {
      sum += numerator[i] * inputs[i];
    }
    return poles.next(sum);
  }
}
