package org.lsf4j.quantizer.internal.search;

import java.util.Arrays;
import java.util.stream.Stream;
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
  private final Effort effort;
  private final Mixture.Scorer scorer;
  private final Shortlist modes;
  private final Shortlist best;
  private final double[][] predictions;
  private final float[] weights;
  private final float[] factors;
  private final float[] distances = new float[1 << Layout.MAX_STAGE_BITS];

  /** For each mode tried, the weighted squares of the entries of one stage, and which that is. */
  private final float[][] energies;

  private final int[] energyStages;
  private final Path[][] generations = new Path[2][];
  private int newest;

  /**
   * How wide a search is.
   *
   * @param modes how many are tried
   * @param survivors the codes kept after a stage
   * @param finalists the codes kept after the last
   */
  public record Effort(int modes, int survivors, int finalists) {}

  /** The start of a code, and what it leaves of the frame. */
  private static final class Path {
    final float[] residual;
    long code;
    int rank;
    float error;

    Path(int order) {
      residual = new float[order];
    }
  }

  public BeamSearch(Model model, Mixture mixture, Effort effort) {
    this.model = model;
    this.effort = effort;
    layout = model.layout();
    int order = layout.order();
    int tried = Math.min(effort.modes(), layout.modes());
    int width = Math.max(tried, Math.max(effort.survivors(), effort.finalists()));
    scorer = mixture.scorer();
    modes = new Shortlist(tried);
    best = new Shortlist(width);
    predictions = new double[tried][order];
    sensitivities = new double[order];
    weights = new float[order];
    factors = new float[order];
    energies = new float[tried][distances.length];
    energyStages = new int[tried];
    Arrays.setAll(
        generations, g -> Stream.generate(() -> new Path(order)).limit(width).toArray(Path[]::new));
  }

  /** Searches the first stages, and returns the number of codes found. They are ranked by error. */
  public int run(History history, double[] lsf, int stages) {
    Lsf.sensitivities(lsf, sensitivities);
    for (int k = 0; k < lsf.length; k++) {
      weights[k] = (float) Math.min(1e15, sensitivities[k]);
    }
    int count = start(history, lsf);
    for (int stage = 0; stage < stages; stage++) {
      best.clear(
          Math.min(
              count * layout.entries(stage),
              stage == stages - 1 ? effort.finalists() : effort.survivors()));
      for (int i = 0; i < count; i++) {
        expand(i, stage);
      }
      advance(stage);
      count = best.size;
    }
    return count;
  }

  private int start(History history, double[] lsf) {
    scorer.score(history, lsf);
    modes.clear(predictions.length);
    modes.offer(0, 0, scorer.costs, scorer.costs.length);
    Arrays.fill(energyStages, -1);
    for (int rank = 0; rank < modes.size; rank++) {
      Path path = generations[newest][rank];
      model.modes().get(modes.items[rank]).predict(history, predictions[rank]);
      path.code = (long) modes.items[rank] << layout.bitsFrom(0);
      path.rank = rank;
      path.error = 0;
      for (int k = 0; k < lsf.length; k++) {
        path.residual[k] = (float) (lsf[k] - predictions[rank][k]);
        path.error += weights[k] * path.residual[k] * path.residual[k];
      }
    }
    return modes.size;
  }

  /** Uses |r - c|^2 = |r|^2 + |c|^2 - 2 r.c, where paths of one mode share the second term. */
  private void expand(int index, int stage) {
    Path path = generations[newest][index];
    float[][] columns = model.vectors()[modes.items[path.rank]][stage];
    int entries = columns[0].length;
    float[] energy = energies[path.rank];
    if (energyStages[path.rank] != stage) {
      energyStages[path.rank] = stage;
      Arrays.fill(energy, 0, entries, 0);
      Rows.addSquares(columns, weights, energy);
    }
    for (int k = 0; k < factors.length; k++) {
      factors[k] = -2 * weights[k] * path.residual[k];
    }
    System.arraycopy(energy, 0, distances, 0, entries);
    Rows.addWeighted(columns, factors, distances);
    best.offer(index << Layout.MAX_STAGE_BITS, path.error, distances, entries);
  }

  private void advance(int stage) {
    int shift = layout.bitsFrom(stage + 1);
    for (int i = 0; i < best.size; i++) {
      Path parent = generations[newest][best.items[i] >> Layout.MAX_STAGE_BITS];
      int entry = best.items[i] & (distances.length - 1);
      float[][] columns = model.vectors()[modes.items[parent.rank]][stage];
      Path path = generations[1 - newest][i];
      path.code = parent.code | (long) entry << shift;
      path.rank = parent.rank;
      path.error = 0;
      for (int k = 0; k < columns.length; k++) {
        path.residual[k] = parent.residual[k] - columns[k][entry];
        path.error += weights[k] * path.residual[k] * path.residual[k];
      }
    }
    newest = 1 - newest;
  }

  public long code(int place) {
    return generations[newest][place].code;
  }

  public float error(int place) {
    return generations[newest][place].error;
  }

  /** Returns the frame less what a code stands for. */
  public float[] residual(int place) {
    return generations[newest][place].residual;
  }

  /** Returns where the mode of a code expected the frame. */
  public double[] prediction(int place) {
    return predictions[generations[newest][place].rank];
  }
}
