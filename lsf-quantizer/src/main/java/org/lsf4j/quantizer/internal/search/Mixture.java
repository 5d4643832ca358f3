package org.lsf4j.quantizer.internal.search;

import java.util.Arrays;
import java.util.List;
import org.lsf4j.quantizer.internal.model.History;
import org.lsf4j.quantizer.internal.model.Layout;
import org.lsf4j.quantizer.internal.model.Mode;
import org.lsf4j.quantizer.internal.model.Table;

/**
 * Finds how likely a frame is under each mode. Prediction and whitening are both linear, so one
 * matrix takes a frame and its past to the whitened errors of all modes. Immutable.
 */
public final class Mixture {
  /** The matrix is cut into blocks of about this many columns: long enough to vectorise well. */
  private static final int BLOCK_COLUMNS = 256;

  private final int order;
  private final int inputs;
  private final int errorsInBlock;

  /**
   * A block holds a few of the p errors, of all modes, error by error. It has a row for each input,
   * and one for each LSF that its errors depend on, as the whitening matrix is a triangle.
   */
  private final Table[] blocks;

  /**
   * For each mode, the logarithm of the product of its errors' variances, less the least of them.
   */
  private final float[] logVariances;

  private final float leastLogVariance;

  public Mixture(Layout layout, List<Mode> modes) {
    order = layout.order();
    inputs = layout.inputs();
    errorsInBlock = Math.min(order, BLOCK_COLUMNS / modes.size());
    blocks = new Table[(order + errorsInBlock - 1) / errorsInBlock];
    Arrays.setAll(
        blocks,
        b ->
            new Table(
                new float[inputs + Math.min(order, (b + 1) * errorsInBlock)]
                    [Math.min(errorsInBlock, order - b * errorsInBlock) * modes.size()]));
    logVariances = new float[modes.size()];
    for (int m = 0; m < modes.size(); m++) {
      Mode mode = modes.get(m);
      for (int k = 0; k < order; k++) {
        float[][] block = blocks[k / errorsInBlock].rows;
        int column = column(m, k);
        double[] whitener = mode.whitener()[k];
        logVariances[m] -= 2 * (float) StrictMath.log(Math.abs(whitener[k]));
        for (int i = 0; i <= k; i++) {
          block[inputs + i][column] = (float) whitener[i];
          for (int j = 0; j < inputs; j++) {
            block[j][column] -= (float) (whitener[i] * mode.predictor()[i][j]);
          }
        }
      }
    }
    float least = Float.MAX_VALUE;
    for (float logVariance : logVariances) {
      least = Math.min(least, logVariance);
    }
    leastLogVariance = least;
    for (int m = 0; m < logVariances.length; m++) {
      logVariances[m] -= least;
    }
  }

  private int column(int mode, int k) {
    return k % errorsInBlock * modes() + mode;
  }

  public List<Table> tables() {
    return Arrays.asList(blocks);
  }

  public int modes() {
    return logVariances.length;
  }

  /**
   * Returns the length of a point: the inputs of the prediction, then the frame less the flat LSFs.
   */
  public int pointLength() {
    return inputs + order;
  }

  public void makePoint(History history, double[] lsf, float[] point) {
    for (int j = 0; j < inputs; j++) {
      point[j] = (float) history.inputs[j];
    }
    for (int k = 0; k < order; k++) {
      point[inputs + k] = (float) (lsf[k] - history.flat[k]);
    }
  }

  /** Returns the length of the scratch that {@link #score} needs. */
  public int scratchLength() {
    return errorsInBlock * modes();
  }

  /** Writes each mode's cost, which is 0 or more. The likeliest mode costs least. */
  public void score(SearchKernels kernels, float[] point, float[] scratch, float[] costs) {
    System.arraycopy(logVariances, 0, costs, 0, modes());
    for (Table block : blocks) {
      kernels.addLinear(PlainKernels.ZEROS, 0, block, point, scratch);
      kernels.foldSquares(scratch, block.columns(), modes(), costs);
    }
  }

  /** Turns a cost into minus the logarithm of the point's density, up to a constant. */
  public float surprise(float cost) {
    return (cost + leastLogVariance) / 2;
  }

  /** Returns one of a mode's whitened errors. */
  public float whitened(float[] point, int mode, int k) {
    float[][] block = blocks[k / errorsInBlock].rows;
    float sum = 0;
    for (int j = 0; j < block.length; j++) {
      sum += point[j] * block[j][column(mode, k)];
    }
    return sum;
  }
}
