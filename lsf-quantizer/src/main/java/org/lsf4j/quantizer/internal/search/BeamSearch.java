package org.lsf4j.quantizer.internal.search;

import java.util.Arrays;
import org.lsf4j.core.Lsf;
import org.lsf4j.quantizer.internal.model.History;
import org.lsf4j.quantizer.internal.model.Layout;
import org.lsf4j.quantizer.internal.model.Model;

/**
 * Takes the likeliest modes, and carries the codes of least weighted error from each stage to the
 * next. The weights are the spectral sensitivities, so an error is a squared distortion in dB.
 */
public final class BeamSearch {
  /** The sensitivities of the last frame. */
  public final double[] sensitivities;

  private final Model model;
  private final Layout layout;
  private final int order;
  private final Mixture mixture;
  private final Beam beam;
  private final Shortlist best;
  private final double[] prediction;
  private final float[] point;
  private final float[] weights;
  private final float[] factors;

  /** The weighted squares of one stage's entries. Before that, the costs of the modes. */
  private final float[] energies;

  /** The errors of one path's extensions. Before that, the mixture's scratch. */
  private final float[] distances;

  private Paths paths;
  private Paths spare;

  /** The survivors of a stage: for each, the code so far, its residual and its weighted error. */
  private static final class Paths {
    final long[] codes;
    final float[] errors;
    final float[] residuals;
    int count;

    Paths(int width, int order) {
      codes = new long[width];
      errors = new float[width];
      residuals = new float[width * order];
    }
  }

  /** The beam must be at most 64 wide. */
  public BeamSearch(Model model, Mixture mixture, Beam beam) {
    this.model = model;
    this.mixture = mixture;
    this.beam = beam;
    layout = model.layout();
    order = layout.order();
    int width = Math.max(beam.modes, Math.max(beam.survivors, beam.finalists));
    best = new Shortlist(width);
    prediction = new double[order];
    sensitivities = new double[order];
    point = new float[mixture.pointLength()];
    weights = new float[order];
    factors = new float[order];
    int entries = 0;
    for (int stage = 0; stage < layout.stages(); stage++) {
      entries = Math.max(entries, layout.entries(stage));
    }
    energies = new float[Math.max(entries, mixture.scratchLength())];
    distances = new float[Math.max(entries, mixture.scratchLength())];
    paths = new Paths(width, order);
    spare = new Paths(width, order);
  }

  /** Searches the first stages, and returns the number of codes found. They are ranked by error. */
  public int run(History history, double[] lsf, int stages) {
    Lsf.sensitivities(lsf, sensitivities, prediction);
    for (int k = 0; k < order; k++) {
      // Below the limit no sum of weighted squares overflows. NaN comes from LSFs too crowded to
      // weigh.
      weights[k] = sensitivities[k] < 0x1p50 ? (float) sensitivities[k] : 0x1p50f;
    }
    start(history, lsf);
    for (int stage = 0; stage < stages; stage++) {
      int kept = stage == stages - 1 ? beam.finalists : beam.survivors;
      best.clear(Math.min(paths.count * layout.entries(stage), kept));
      expandAll(stage);
      advance(stage);
    }
    return paths.count;
  }

  private void start(History history, double[] lsf) {
    mixture.makePoint(history, lsf, point);
    mixture.score(point, distances, energies);
    best.clear(Math.min(beam.modes, layout.modes()));
    best.offer(0, 0, energies, layout.modes());
    int count = 0;
    for (; count < best.size; count++) {
      int mode = best.item(count);
      history.predict(model.modes().get(mode).predictor(), prediction);
      float error = 0;
      for (int k = 0; k < order; k++) {
        float residual = (float) (lsf[k] - prediction[k]);
        paths.residuals[count * order + k] = residual;
        error += weights[k] * residual * residual;
      }
      paths.codes[count] = (long) mode << layout.bitsFrom(0);
      paths.errors[count] = error;
    }
    paths.count = count;
  }

  /**
   * Uses |r - c|^2 = |r|^2 + |c|^2 - 2 r.c. The paths of one mode go together, as they share |c|^2.
   */
  private void expandAll(int stage) {
    int shift = layout.bitsFrom(0);
    long waiting = -1L >>> (Long.SIZE - paths.count);
    while (waiting != 0) {
      long mode = paths.codes[Long.numberOfTrailingZeros(waiting)] >>> shift;
      float[][] columns = model.vectors()[(int) mode][stage];
      Rows.sumSquares(columns, weights, energies);
      for (long rest = waiting; rest != 0; rest &= rest - 1) {
        int path = Long.numberOfTrailingZeros(rest);
        if (paths.codes[path] >>> shift == mode) {
          expand(path, columns);
          waiting ^= 1L << path;
        }
      }
    }
  }

  private void expand(int path, float[][] columns) {
    for (int k = 0; k < order; k++) {
      factors[k] = -2 * weights[k] * paths.residuals[path * order + k];
    }
    Rows.addWeighted(energies, columns, factors, distances);
    best.offer(path << Layout.MAX_STAGE_BITS, paths.errors[path], distances, columns[0].length);
  }

  private void advance(int stage) {
    Paths parents = paths;
    Paths children = spare;
    for (int i = 0; i < best.size; i++) {
      int parent = best.item(i) >> Layout.MAX_STAGE_BITS;
      int entry = best.item(i) & ((1 << Layout.MAX_STAGE_BITS) - 1);
      float[][] columns = model.vectors()[layout.mode(parents.codes[parent])][stage];
      float error = 0;
      for (int k = 0; k < order; k++) {
        float residual = parents.residuals[parent * order + k] - columns[k][entry];
        children.residuals[i * order + k] = residual;
        error += weights[k] * residual * residual;
      }
      children.codes[i] = parents.codes[parent] | (long) entry << layout.bitsFrom(stage + 1);
      children.errors[i] = error;
    }
    children.count = best.size;
    paths = children;
    spare = parents;
  }

  public long code(int place) {
    return paths.codes[place];
  }

  public float error(int place) {
    return paths.errors[place];
  }

  /** Returns, in a new array, the frame less what a code stands for. */
  public float[] residual(int place) {
    return Arrays.copyOfRange(paths.residuals, place * order, (place + 1) * order);
  }
}
