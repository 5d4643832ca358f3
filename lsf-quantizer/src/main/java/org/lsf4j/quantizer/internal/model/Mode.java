package org.lsf4j.quantizer.internal.model;

import java.util.Arrays;

/**
 * One component of a Gaussian mixture: where it expects the next frame, and how sure it is.
 *
 * @param predictor for each LSF, the weights of {@link History#inputs}
 * @param whitener a lower triangle by rows, which turns its errors into independent ones of
 *     variance 1
 */
@SuppressWarnings("ArrayRecordComponent") // Modes are never compared.
public record Mode(double[][] predictor, double[][] whitener) {
  /** Returns a mode that moves each LSF a share of the way from its flat value to its last one. */
  public static Mode leaky(Layout layout, double share) {
    Mode mode = blank(layout);
    for (int k = 0; k < layout.order(); k++) {
      mode.predictor[k][1 + k] = share;
      mode.whitener[k][k] = 1;
    }
    return mode;
  }

  public static Mode blank(Layout layout) {
    double[][] triangle = new double[layout.order()][];
    Arrays.setAll(triangle, k -> new double[k + 1]);
    return new Mode(new double[layout.order()][layout.inputs()], triangle);
  }

  public void predict(History history, double[] lsf) {
    for (int k = 0; k < lsf.length; k++) {
      double[] row = predictor[k];
      double sum = 0;
      for (int j = 0; j < row.length; j++) {
        sum += row[j] * history.inputs[j];
      }
      lsf[k] = history.flat[k] + sum;
    }
  }
}
