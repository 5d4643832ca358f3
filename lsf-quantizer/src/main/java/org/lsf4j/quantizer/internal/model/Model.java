package org.lsf4j.quantizer.internal.model;

import java.util.Arrays;
import java.util.List;

/**
 * All that a codebook holds.
 *
 * @param vectors by mode, stage, LSF and entry, so that a search runs along an array and is
 *     vectorised
 */
@SuppressWarnings("ArrayRecordComponent") // Models are never compared.
public record Model(Layout layout, List<Mode> modes, float[][][][] vectors) {
  /** Starts with vectors of zero. */
  public Model(Layout layout, List<Mode> modes) {
    this(layout, modes, new float[layout.modes()][layout.stages()][][]);
    for (float[][][] mode : vectors) {
      Arrays.setAll(mode, stage -> new float[layout.order()][layout.entries(stage)]);
    }
  }

  /** Adds the vectors of a code to its mode's prediction. */
  public void addVectors(long code, double[] lsf) {
    float[][][] stages = vectors[layout.mode(code)];
    for (int k = 0; k < lsf.length; k++) {
      float sum = 0;
      long rest = code;
      for (int stage = stages.length - 1; stage >= 0; stage--) {
        float[] column = stages[stage][k];
        sum += column[(int) rest & (column.length - 1)];
        rest >>>= Integer.numberOfTrailingZeros(column.length);
      }
      lsf[k] += sum;
    }
  }

  /** Returns every array of entries, in the order of the indices. */
  List<float[]> columns() {
    return Arrays.stream(vectors).flatMap(Arrays::stream).flatMap(Arrays::stream).toList();
  }
}
