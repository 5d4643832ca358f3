package org.lsf4j.quantizer.internal.search;

import java.util.Arrays;
import java.util.List;
import org.lsf4j.quantizer.internal.model.History;
import org.lsf4j.quantizer.internal.model.Layout;
import org.lsf4j.quantizer.internal.model.Mode;

/**
 * The modes as one linear map from a frame and its past to every mode's whitened errors. Immutable.
 */
public final class Mixture {
  private final int order;

  /** One row for each input and then each LSF, and in it one place for each mode and LSF. */
  private final float[][] map;

  private final float[] logSpreads;

  public Mixture(Layout layout, List<Mode> modes) {
    order = layout.order();
    map = new float[layout.inputs() + order][modes.size() * order];
    logSpreads = new float[modes.size()];
    for (int m = 0; m < modes.size(); m++) {
      Mode mode = modes.get(m);
      for (int k = 0; k < order; k++) {
        double[] whitener = mode.whitener()[k];
        logSpreads[m] -= (float) StrictMath.log(Math.abs(whitener[k]));
        for (int i = 0; i <= k; i++) {
          map[layout.inputs() + i][m * order + k] = (float) whitener[i];
          for (int j = 0; j < layout.inputs(); j++) {
            map[j][m * order + k] -= (float) (whitener[i] * mode.predictor()[i][j]);
          }
        }
      }
    }
  }

  /** One thread's scratch for asking how likely a frame is. */
  public final class Scorer {
    /** For each mode, minus the logarithm of the frame's density, up to a constant. */
    public final float[] costs = new float[logSpreads.length];

    /** The past inputs, then the frame less the flat LSFs. */
    public final float[] point = new float[map.length];

    /** By mode and LSF. */
    public final float[] whitened = new float[logSpreads.length * order];

    private Scorer() {}

    public void score(History history, double[] lsf) {
      int inputs = history.inputs.length;
      for (int j = 0; j < point.length; j++) {
        point[j] =
            (float) (j < inputs ? history.inputs[j] : lsf[j - inputs] - history.flat[j - inputs]);
      }
      Arrays.fill(whitened, 0);
      Rows.addWeighted(map, point, whitened);
      for (int m = 0; m < costs.length; m++) {
        float squares = 0;
        for (int i = m * order; i < (m + 1) * order; i++) {
          squares += whitened[i] * whitened[i];
        }
        costs[m] = logSpreads[m] + squares / 2;
      }
    }
  }

  public Scorer scorer() {
    return new Scorer();
  }
}
