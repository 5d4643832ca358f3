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
  private final Table[][] tables;
  private final @Nullable Concealment concealment;

  /** Starts with vectors of zero. With no concealment, a lost frame repeats the last one. */
  public Model(Layout layout, List<Mode> modes, @Nullable Concealment concealment) {
    this(layout, modes, zeros(layout), concealment);
  }

  private static float[][][][] zeros(Layout layout) {
    float[][][][] vectors = new float[layout.modes()][layout.stages()][][];
    for (float[][][] mode : vectors) {
      Arrays.setAll(mode, stage -> new float[layout.order()][layout.entries(stage)]);
    }
    return vectors;
  }

  public Model(
      Layout layout, List<Mode> modes, float[][][][] vectors, @Nullable Concealment concealment) {
    this.layout = layout;
    this.modes = modes;
    this.vectors = vectors;
    tables =
        Arrays.stream(vectors)
            .map(mode -> Arrays.stream(mode).map(Table::new).toArray(Table[]::new))
            .toArray(Table[][]::new);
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

  /** Returns one stage's vectors, with an entry in each column. */
  public Table table(int mode, int stage) {
    return tables[mode][stage];
  }

  public @Nullable Concealment concealment() {
    return concealment;
  }

  /** Writes what a code's mode predicts after these frames. */
  public void predict(History history, long code, double[] lsf) {
    history.predict(modes.get(layout.mode(code)).predictor(), lsf);
  }

  /**
   * Writes a prediction plus a code's vectors, last stage first. They are summed in {@code sum},
   * which must hold zeros, and does again afterwards.
   */
  public void addVectors(long code, double[] prediction, float[] sum, double[] lsf) {
    Table[] stages = tables[layout.mode(code)];

    for (int stage = stages.length - 1; stage >= 0; stage--) {
      Table table = stages[stage];
      int entry = layout.entry(code, stage);
      for (int k = 0; k < sum.length; k++) {
        sum[k] += table.get(k, entry);
      }
    }
    for (int k = 0; k < lsf.length; k++) {
      lsf[k] = prediction[k] + sum[k];
      sum[k] = 0;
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
