package org.lsf4j.quantizer.internal.model;

import java.util.Arrays;

/** One component of a Gaussian mixture: where it expects the next frame, and how sure it is. */
public final class Mode {
  private final double[][] predictor;
  private final double[][] whitener;

  private Mode(double[][] predictor, double[][] whitener) {
    this.predictor = predictor;
    this.whitener = whitener;
  }

  /** Returns, for each LSF, the weights of {@link History#inputs}. */
  public double[][] predictor() {
    return predictor;
  }

  /**
   * Returns a lower triangle by rows, which turns the errors into independent ones of variance 1.
   */
  public double[][] whitener() {
    return whitener;
  }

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
}
