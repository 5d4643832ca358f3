package org.lsf4j.quantizer.internal.search;

import java.util.Arrays;
import org.lsf4j.core.Lsf;
import org.lsf4j.quantizer.internal.model.History;
import org.lsf4j.quantizer.internal.model.Layout;
import org.lsf4j.quantizer.internal.model.Model;
import org.lsf4j.quantizer.internal.model.Table;

/**
 * Takes the likeliest modes, and carries the codes of least weighted error from each stage to the
 * next. The weights are the spectral sensitivities, so an error is a squared distortion in dB.
 */
public final class BeamSearch {
  /** A {@code FAST} search offers no more costs than this at a stage, so it selects only once. */
  private static final int WAITING_COSTS = 256;

  private static final int MOST_PREDICTIONS_KEPT = 4;

  /** The sensitivities of the last frame. */
  public final double[] sensitivities;

  private final Model model;
  private final Layout layout;
  private final int order;
  private final Mixture mixture;
  private final Beam beam;
  private final Shortlist best;
  private final float[] point;
  private final float[] weights;
  private final float[] factors;

  /** The modes being tried. A path names its mode by its place here. */
  private final int[] modes;

  /**
   * What each mode predicts. A wide search, to which a prediction is cheap, has one row for all.
   */
  private final double[][] predictions;

  /** The errors of the extensions of a mode's first path. Before that, the costs of the modes. */
  private final float[] firstDistances;

  /** The errors of another path's extensions. */
  private final float[] distances;

  /** The paths in the order in which their extensions were offered. */
  private final byte[] offered;

  private Paths paths;
  private Paths spare;

  /** The survivors of a stage: for each, its mode, the code so far, its residual and its error. */
  private static final class Paths {
    final byte[] modes;
    final long[] codes;
    final float[] errors;
    final float[] residuals;
    int count;

    Paths(int width, int order) {
      modes = new byte[width];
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
    int entries = 0;
    for (int stage = 0; stage < layout.stages(); stage++) {
      entries = Math.max(entries, layout.entries(stage));
    }
    int width = Math.max(beam.modes, Math.max(beam.survivors, beam.finalists));
    best =
        new Shortlist(width, Math.max(WAITING_COSTS, Math.max(entries, mixture.scratchLength())));
    modes = new int[Math.min(beam.modes, layout.modes())];
    predictions = new double[modes.length <= MOST_PREDICTIONS_KEPT ? modes.length : 1][order];
    sensitivities = new double[order];
    point = new float[mixture.pointLength()];
    weights = new float[order];
    factors = new float[order];
    firstDistances = new float[Math.max(entries, layout.modes())];
    distances = new float[entries];
    offered = new byte[width];
    paths = new Paths(width, order);
    spare = new Paths(width, order);
  }

  /** Searches the first stages, and returns the number of codes found. They are ranked by error. */
  public int run(History history, double[] lsf, int stages) {
    SearchKernels kernels = SearchKernels.current();
    Lsf.sensitivities(lsf, sensitivities, predictions[0]);
    for (int k = 0; k < order; k++) {
      // Below the limit no sum of weighted squares overflows. NaN comes from LSFs too crowded to
      // weigh.
      weights[k] = sensitivities[k] < 0x1p50 ? (float) sensitivities[k] : 0x1p50f;
    }
    start(kernels, history, lsf);
    for (int stage = 0; stage < stages; stage++) {
      best.clear(
          stage == stages - 1 ? beam.finalists : beam.survivors,
          paths.count * layout.entries(stage));
      expandAll(kernels, stage);
      advance(stage, best.select(kernels));
    }
    return paths.count;
  }

  private void start(SearchKernels kernels, History history, double[] lsf) {
    mixture.makePoint(history, lsf, point);
    // No cost is waiting yet, so that array is free.
    mixture.score(kernels, point, best.waiting, firstDistances);
    best.clear(modes.length, layout.modes());
    best.offer(kernels, firstDistances, layout.modes());
    paths.count = best.select(kernels);
    for (int path = 0; path < paths.count; path++) {
      modes[path] = best.item(path);
      double[] prediction = predictions[Math.min(path, predictions.length - 1)];
      history.predict(model.modes().get(modes[path]).predictor(), prediction);
      float error = 0;
      for (int k = 0; k < order; k++) {
        float residual = (float) (lsf[k] - prediction[k]);
        paths.residuals[path * order + k] = residual;
        error += weights[k] * residual * residual;
      }
      paths.modes[path] = (byte) path;
      paths.codes[path] = (long) modes[path] << layout.bitsFrom(0);
      paths.errors[path] = error;
    }
  }

  /**
   * Uses |r - c|^2 = |r|^2 + (c - 2 r).c. The paths of one mode go together, since the errors of
   * each differ from those of the first by a term that is only linear in c.
   */
  private void expandAll(SearchKernels kernels, int stage) {
    int count = 0;
    float[] residuals = paths.residuals;
    for (long waiting = -1L >>> (Long.SIZE - paths.count); waiting != 0; ) {
      int first = Long.numberOfTrailingZeros(waiting);
      waiting ^= 1L << first;
      Table table = model.table(modes[paths.modes[first]], stage);
      for (int k = 0; k < order; k++) {
        factors[k] = -2 * weights[k] * residuals[first * order + k];
      }
      kernels.addQuadratic(paths.errors[first], table, weights, factors, firstDistances);
      best.offer(kernels, firstDistances, table.columns());
      offered[count++] = (byte) first;
      for (long rest = waiting; rest != 0; rest &= rest - 1) {
        int path = Long.numberOfTrailingZeros(rest);
        if (paths.modes[path] == paths.modes[first]) {
          waiting ^= 1L << path;
          for (int k = 0; k < order; k++) {
            factors[k] =
                2 * weights[k] * (residuals[first * order + k] - residuals[path * order + k]);
          }
          kernels.addLinear(
              firstDistances, paths.errors[path] - paths.errors[first], table, factors, distances);
          best.offer(kernels, distances, table.columns());
          offered[count++] = (byte) path;
        }
      }
    }
  }

  private void advance(int stage, int count) {
    Paths parents = paths;
    Paths children = spare;
    for (int i = 0; i < count; i++) {
      int parent = offered[best.item(i) >> layout.stageBits(stage)];
      int entry = best.item(i) & (layout.entries(stage) - 1);
      Table table = model.table(modes[parents.modes[parent]], stage);
      // The shortlist has rounded the error, so it is summed afresh.
      float error = 0;
      for (int k = 0; k < order; k++) {
        float residual = parents.residuals[parent * order + k] - table.get(k, entry);
        children.residuals[i * order + k] = residual;
        error += weights[k] * residual * residual;
      }
      children.modes[i] = parents.modes[parent];
      children.codes[i] = parents.codes[parent] | (long) entry << layout.bitsFrom(stage + 1);
      children.errors[i] = error;
    }
    children.count = count;
    paths = children;
    spare = parents;
  }

  public long code(int place) {
    return paths.codes[place];
  }

  public float error(int place) {
    return paths.errors[place];
  }

  /**
   * Returns what a code's mode predicts from the history that was searched. The array is reused.
   */
  public double[] prediction(History history, int place) {
    if (predictions.length == modes.length) {
      return predictions[paths.modes[place]];
    }
    model.predict(history, code(place), predictions[0]);
    return predictions[0];
  }

  /** Returns, in a new array, the frame less what a code stands for. */
  public float[] residual(int place) {
    return Arrays.copyOfRange(paths.residuals, place * order, (place + 1) * order);
  }
}
