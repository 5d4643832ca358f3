package org.lsf4j.codec;

import java.util.stream.IntStream;
import org.lsf4j.core.Lsf;

/** A frame to train on, with the code and the weighted squared error that it has for now. */
final class TrainingFrame {
  private final float[] lsf = new float[Vocoder.ORDER];
  private final float[] last = new float[Vocoder.ORDER];
  final double[] weights = new double[Vocoder.ORDER];
  int mode;
  int code;
  float error;

  TrainingFrame(double[] lsf, double[] last) {
    for (int k = 0; k < lsf.length; k++) {
      this.lsf[k] = (float) lsf[k];
      this.last[k] = (float) last[k];
    }
    Lsf.weights(lsf, weights);
  }

  /** Returns what a mode has to code of LSF k. */
  float target(int mode, int k) {
    return (float) (lsf[k] - LsfQuantizer.prediction(mode, k, last[k]));
  }

  /** Returns the weighted squared error of predicting alone. */
  double surprise() {
    return IntStream.range(0, lsf.length)
        .mapToDouble(k -> weights[k] * target(1, k) * target(1, k))
        .reduce(0, Double::sum);
  }
}
