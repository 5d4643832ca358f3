package org.lsf4j.codec;

import java.util.Arrays;

/**
 * Searches the stages in turn, and carries the M codes of least weighted error from each to the
 * next.
 */
final class MBestSearch {
  /** The survivors, best first. */
  final int[] codes;

  final float[] errors;

  private final int[] parents;
  private final float[] distances = new float[Stages.size(0)];

  MBestSearch(int survivors) {
    codes = new int[survivors];
    errors = new float[survivors];
    parents = new int[survivors];
  }

  void run(Stages stages, int depth, float[] target, double[] weights) {
    for (int stage = 0; stage < depth; stage++) {
      System.arraycopy(codes, 0, parents, 0, codes.length);
      Arrays.fill(errors, Float.POSITIVE_INFINITY);
      for (int m = 0; m < (stage == 0 ? 1 : parents.length); m++) {
        int parent = stage == 0 ? 0 : parents[m];
        Arrays.fill(distances, 0);
        for (int k = 0; k < Vocoder.ORDER; k++) {
          accumulate(
              stages.values[stage][k],
              target[k] - stages.sum(parent, stage, k),
              (float) weights[k]);
        }
        keepBest(parent, stage);
      }
    }
  }

  private void accumulate(float[] column, float wanted, float weight) {
    for (int i = 0; i < column.length; i++) {
      float error = column[i] - wanted;
      distances[i] += weight * error * error;
    }
  }

  private void keepBest(int parent, int stage) {
    int last = codes.length - 1;
    for (int entry = 0; entry < Stages.size(stage); entry++) {
      float distance = distances[entry];
      if (distance < errors[last]) {
        int place = last;
        for (; place > 0 && errors[place - 1] > distance; place--) {
          errors[place] = errors[place - 1];
          codes[place] = codes[place - 1];
        }
        errors[place] = distance;
        codes[place] = parent | entry << Stages.shift(stage);
      }
    }
  }
}
