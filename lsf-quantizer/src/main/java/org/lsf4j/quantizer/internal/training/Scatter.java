package org.lsf4j.quantizer.internal.training;

import java.util.Arrays;
import org.lsf4j.quantizer.internal.model.Layout;
import org.lsf4j.quantizer.internal.model.Mode;

/** Weighted sums of products over points that hold a one, past frames and a frame. */
final class Scatter {
  /** The lower triangle. */
  private final double[][] sums;

  Scatter(Layout layout) {
    sums = new double[layout.inputs() + layout.order()][];
    Arrays.setAll(sums, i -> new double[i + 1]);
  }

  double weight() {
    return sums[0][0];
  }

  void add(double[] point, double weight) {
    for (int i = 0; i < sums.length; i++) {
      addRow(sums[i], point, weight * point[i], i + 1);
    }
  }

  void add(Scatter other, double weight) {
    for (int i = 0; i < sums.length; i++) {
      addRow(sums[i], other.sums[i], weight, i + 1);
    }
  }

  private static void addRow(double[] row, double[] other, double factor, int count) {
    for (int j = 0; j < count; j++) {
      row[j] += factor * other[j];
    }
  }

  /**
   * Fits a mode by least squares. Gaussian elimination of the inputs leaves the errors of
   * prediction, and going on through the LSFs makes those errors independent.
   */
  Mode fit(Layout layout) {
    int n = sums.length;
    int inputs = layout.inputs();
    double[][] covariance = new double[n][n];
    double[][] steps = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        covariance[i][j] = sums[Math.max(i, j)][Math.min(i, j)] / weight();
      }
      // Frames that never change must not divide by zero.
      covariance[i][i] += 1e-9;
      steps[i][i] = 1;
    }
    Mode mode = Mode.blank(layout);
    eliminate(covariance, steps, 0, inputs);
    for (int k = 0; k < layout.order(); k++) {
      double[] row = steps[inputs + k];
      Arrays.setAll(mode.predictor()[k], j -> -row[j]);
    }
    eliminate(covariance, steps, inputs, n);
    for (int k = 0; k < layout.order(); k++) {
      double[] row = steps[inputs + k];
      double deviation = Math.sqrt(covariance[inputs + k][inputs + k]);
      Arrays.setAll(mode.whitener()[k], j -> row[inputs + j] / deviation);
    }
    return mode;
  }

  private static void eliminate(double[][] matrix, double[][] steps, int from, int to) {
    for (int pivot = from; pivot < to; pivot++) {
      for (int i = pivot + 1; i < matrix.length; i++) {
        double factor = -matrix[i][pivot] / matrix[pivot][pivot];
        addRow(matrix[i], matrix[pivot], factor, matrix.length);
        addRow(steps[i], steps[pivot], factor, matrix.length);
      }
    }
  }
}
