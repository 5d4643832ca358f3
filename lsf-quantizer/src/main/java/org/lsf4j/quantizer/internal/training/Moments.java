package org.lsf4j.quantizer.internal.training;

import java.util.Arrays;
import org.lsf4j.quantizer.internal.model.Layout;
import org.lsf4j.quantizer.internal.model.Mode;

/**
 * The weighted sums of products from which least squares fits a predictor. A point holds a one, the
 * past frames, and the frame to be predicted.
 */
final class Moments {
  private final Layout layout;

  /** The lower triangle. */
  private final double[][] sums;

  Moments(Layout layout) {
    this.layout = layout;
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

  void add(Moments other, double weight) {
    for (int i = 0; i < sums.length; i++) {
      addRow(sums[i], other.sums[i], weight, i + 1);
    }
  }

  private static void addRow(double[] row, double[] other, double factor, int count) {
    for (int j = 0; j < count; j++) {
      row[j] += factor * other[j];
    }
  }

  private double mean(int i, int j) {
    return sums[Math.max(i, j)][Math.min(i, j)] / weight();
  }

  /** Returns the mean products of the change from the last frame to this one. */
  double[][] changes() {
    int now = layout.inputs();
    double[][] products = new double[layout.order()][layout.order()];
    for (int i = 0; i < products.length; i++) {
      for (int j = 0; j < products.length; j++) {
        products[i][j] =
            mean(now + i, now + j)
                - mean(now + i, 1 + j)
                - mean(1 + i, now + j)
                + mean(1 + i, 1 + j);
      }
    }
    return products;
  }

  /**
   * Fits a mode.
   *
   * @param pastError the mean products of an error that the last frame is taken to have. It makes
   *     the predictor lean less on that frame, as in ridge regression.
   */
  Mode fit(double[][] pastError) {
    Mode mode = Mode.blank(layout);
    fitPredictor(pastError, mode.predictor());
    fitWhitener(mode.predictor(), mode.whitener());
    return mode;
  }

  /** Gaussian elimination of the inputs leaves, in the row of each LSF, its error of prediction. */
  private void fitPredictor(double[][] pastError, double[][] predictor) {
    double[][] products = new double[sums.length][sums.length];
    for (int i = 0; i < sums.length; i++) {
      for (int j = 0; j < sums.length; j++) {
        boolean ofLastFrame = i >= 1 && j >= 1 && i <= layout.order() && j <= layout.order();
        products[i][j] = mean(i, j) + (ofLastFrame ? pastError[i - 1][j - 1] : 0);
      }
    }
    double[][] steps = eliminate(products, layout.inputs());
    for (int k = 0; k < layout.order(); k++) {
      double[] row = steps[layout.inputs() + k];
      Arrays.setAll(predictor[k], j -> -row[j]);
    }
  }

  /** Eliminating the errors from each other makes them independent. */
  private void fitWhitener(double[][] predictor, double[][] whitener) {
    int order = layout.order();
    int inputs = layout.inputs();
    double[][] products = new double[order][order];
    for (int k = 0; k < order; k++) {
      double[] withPoint = new double[sums.length];
      for (int j = 0; j < sums.length; j++) {
        withPoint[j] = mean(inputs + k, j);
        for (int i = 0; i < inputs; i++) {
          withPoint[j] -= predictor[k][i] * mean(i, j);
        }
      }
      for (int other = 0; other < order; other++) {
        products[k][other] = withPoint[inputs + other];
        for (int i = 0; i < inputs; i++) {
          products[k][other] -= predictor[other][i] * withPoint[i];
        }
      }
    }
    double[][] steps = eliminate(products, order);
    for (int k = 0; k < order; k++) {
      double[] row = steps[k];
      double deviation = Math.sqrt(products[k][k]);
      Arrays.setAll(whitener[k], j -> row[j] / deviation);
    }
  }

  /** Clears the first columns below the diagonal, and returns the matrix of the row operations. */
  private static double[][] eliminate(double[][] matrix, int columns) {
    int n = matrix.length;
    double[][] steps = new double[n][n];
    for (int i = 0; i < n; i++) {
      // Frames that never change must not divide by zero.
      matrix[i][i] += 1e-9;
      steps[i][i] = 1;
    }
    for (int pivot = 0; pivot < columns; pivot++) {
      for (int i = pivot + 1; i < n; i++) {
        double factor = -matrix[i][pivot] / matrix[pivot][pivot];
        addRow(matrix[i], matrix[pivot], factor, n);
        addRow(steps[i], steps[pivot], factor, n);
      }
    }
    return steps;
  }
}
