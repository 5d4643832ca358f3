package org.lsf4j.codec;

import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfSpectrum;

/**
 * Weights under which the squared error of the LSFs is the squared spectral distortion, for small
 * errors. Each is measured, by nudging its LSF.
 */
final class Sensitivity {
  private static final double NUDGE = 1e-3;

  final LsfSpectrum spectrum = new LsfSpectrum(Vocoder.ORDER, 128);
  private final double[] nudged = new double[Vocoder.ORDER];

  void weigh(double[] lsf, float[] weights) {
    if (Boolean.getBoolean("laroia")) { Lsf.weights(lsf, nudged); for (int k = 0; k < 10; k++) weights[k] = (float) nudged[k]; return; }
    System.arraycopy(lsf, 0, nudged, 0, lsf.length);
    for (int k = 0; k < lsf.length; k++) {
      nudged[k] += lsf[k] < 1 ? NUDGE : -NUDGE;
      double slope = spectrum.distortion(lsf, nudged) / NUDGE;
      weights[k] = (float) (slope * slope);
      nudged[k] = lsf[k];
    }
  }
}
