package org.lsf4j.quantizer.internal.search;

import java.util.Arrays;
import java.util.List;
import org.lsf4j.quantizer.internal.model.History;
import org.lsf4j.quantizer.internal.model.Layout;
import org.lsf4j.quantizer.internal.model.Mode;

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
  private final float[][][] blocks;

  /** For each mode, the logarithm of the product of its errors' standard deviations. */
  private final float[] logSpreads;

  public Mixture(Layout layout, List<Mode> modes) {
    order = layout.order();
    inputs = layout.inputs();
    errorsInBlock = Math.min(order, BLOCK_COLUMNS / modes.size());
    blocks = new float[(order + errorsInBlock - 1) / errorsInBlock][][];
    Arrays.setAll(
        blocks,
        b ->
            new float[inputs + Math.min(order, (b + 1) * errorsInBlock)]
                [Math.min(errorsInBlock, order - b * errorsInBlock) * modes.size()]);
    logSpreads = new float[modes.size()];
    for (int m = 0; m < modes.size(); m++) {
      Mode mode = modes.get(m);
      for (int k = 0; k < order; k++) {
        float[][] block = blocks[k / errorsInBlock];
        int column = column(m, k);
        double[] whitener = mode.whitener()[k];
        logSpreads[m] -= (float) StrictMath.log(Math.abs(whitener[k]));
        for (int i = 0; i <= k; i++) {
          block[inputs + i][column] = (float) whitener[i];
          for (int j = 0; j < inputs; j++) {
            block[j][column] -= (float) (whitener[i] * mode.predictor()[i][j]);
          }
        }
      }
    }
  }

  private int column(int mode, int k) {
    return k % errorsInBlock * modes() + mode;
  }

  public int modes() {
    return logSpreads.length;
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

  /** Returns the length that both arrays of {@link #score} need. */
  public int scratchLength() {
    return errorsInBlock * modes();
  }

  /**
   * Writes at the start of {@code costs}, for each mode, minus the logarithm of the point's
   * density, up to a constant.
   */
  public void score(float[] point, float[] scratch, float[] costs) {
    float[] squares = Rows.ZEROS;
    for (float[][] block : blocks) {
      Rows.addWeighted(Rows.ZEROS, block, point, scratch);
      RowLoops.addSquares(squares, scratch, costs, block[0].length);
      squares = costs;
    }
    int modes = modes();
    for (int first = modes; first < scratchLength(); first += modes) {
      for (int m = 0; m < modes; m++) {
        costs[m] += costs[first + m];
      }
    }
    for (int m = 0; m < modes; m++) {
      costs[m] = logSpreads[m] + costs[m] / 2;
    }
  }

  /** Returns one of a mode's whitened errors. */
  public float whitened(float[] point, int mode, int k) {
    float[][] block = blocks[k / errorsInBlock];
    float sum = 0;
    for (int j = 0; j < block.length; j++) {
      sum += point[j] * block[j][column(mode, k)];
    }
    return sum;
  }
}
