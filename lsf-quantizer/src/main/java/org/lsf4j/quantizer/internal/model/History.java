package org.lsf4j.quantizer.internal.model;

import java.util.Arrays;

/** All that a stream remembers: the last decoded frames, from which the next is predicted. */
public final class History {
  /** A one, then the frames from the newest back, each less the flat LSFs. */
  public final double[] inputs;

  public final double[] flat;

  /** The last frame that {@link Decoding} gave, decoded or concealed. */
  public final double[] last;

  int lostInARow;

  public History(Layout layout) {
    inputs = new double[layout.inputs()];
    flat = layout.flat;
    last = new double[layout.order()];
    reset();
  }

  public void reset() {
    Arrays.fill(inputs, 0);
    inputs[0] = 1;
    System.arraycopy(flat, 0, last, 0, last.length);
    lostInARow = 0;
  }

  public void copyFrom(History other) {
    System.arraycopy(other.inputs, 0, inputs, 0, inputs.length);
    System.arraycopy(other.last, 0, last, 0, last.length);
    lostInARow = other.lostInARow;
  }

  public void push(double[] lsf) {
    System.arraycopy(inputs, 1, inputs, 1 + flat.length, inputs.length - 1 - flat.length);
    revise(lsf);
  }

  /** Replaces the newest frame. */
  public void revise(double[] lsf) {
    for (int k = 0; k < flat.length; k++) {
      inputs[1 + k] = lsf[k] - flat[k];
    }
  }

  /** Writes the frame that a predictor expects next. It has one row of weights for each LSF. */
  public void predict(double[][] predictor, double[] lsf) {
    // Each sum waits on its own additions, so five go side by side, and then one at a time.
    int k = 0;
    for (; k + 5 <= lsf.length; k += 5) {
      predictFive(predictor, k, lsf);
    }
    for (; k < lsf.length; k++) {
      double[] row = predictor[k];
      double sum = 0;
      for (int j = 0; j < inputs.length; j++) {
        sum += row[j] * inputs[j];
      }
      lsf[k] = flat[k] + sum;
    }
  }

  private void predictFive(double[][] predictor, int k, double[] lsf) {
    double[] row0 = predictor[k];
    double[] row1 = predictor[k + 1];
    double[] row2 = predictor[k + 2];
    double[] row3 = predictor[k + 3];
    double[] row4 = predictor[k + 4];
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    double sum4 = 0;
    for (int j = 0; j < inputs.length; j++) {
      double input = inputs[j];
      sum0 += row0[j] * input;
      sum1 += row1[j] * input;
      sum2 += row2[j] * input;
      sum3 += row3[j] * input;
      sum4 += row4[j] * input;
    }
    lsf[k] = flat[k] + sum0;
    lsf[k + 1] = flat[k + 1] + sum1;
    lsf[k + 2] = flat[k + 2] + sum2;
    lsf[k + 3] = flat[k + 3] + sum3;
    lsf[k + 4] = flat[k + 4] + sum4;
  }
}
