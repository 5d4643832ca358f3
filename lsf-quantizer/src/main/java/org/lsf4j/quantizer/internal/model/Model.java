package org.lsf4j.quantizer.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** All that a codebook holds. Only training changes it. */
public final class Model {
  private final Layout layout;
  private final List<Mode> modes;
  private final float[][][][] vectors;
  private final @Nullable Concealment concealment;

  /** Starts with vectors of zero. With no concealment, a lost frame repeats the last one. */
  public Model(Layout layout, List<Mode> modes, @Nullable Concealment concealment) {
    this(layout, modes, new float[layout.modes()][layout.stages()][][], concealment);
    for (float[][][] mode : vectors) {
      Arrays.setAll(mode, stage -> new float[layout.order()][layout.entries(stage)]);
    }
  }

  public Model(
      Layout layout, List<Mode> modes, float[][][][] vectors, @Nullable Concealment concealment) {
    this.layout = layout;
    this.modes = modes;
    this.vectors = vectors;
    this.concealment = concealment;
  }

  public Layout layout() {
    return layout;
  }

  public List<Mode> modes() {
    return modes;
  }

  /**
   * Returns them by mode, stage, LSF and entry, so that a search runs along an array and is
   * vectorised.
   */
  public float[][][][] vectors() {
    return vectors;
  }

  public @Nullable Concealment concealment() {
    return concealment;
  }

  /** Writes what a code stands for after these frames: its mode's prediction plus its vectors. */
  public void rebuild(History history, long code, double[] lsf) {
    history.predict(modes.get(layout.mode(code)).predictor(), lsf);
    addVectors(code, lsf);
  }

  private void addVectors(long code, double[] lsf) {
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
    return Arrays.stream(vectors)
        .flatMap(Arrays::stream)
        .flatMap(Arrays::stream)
        .collect(Collectors.toList());
  }
}
