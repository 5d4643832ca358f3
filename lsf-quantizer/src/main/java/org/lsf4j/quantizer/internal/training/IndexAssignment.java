package org.lsf4j.quantizer.internal.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lsf4j.quantizer.internal.model.History;
import org.lsf4j.quantizer.internal.model.Layout;
import org.lsf4j.quantizer.internal.model.Mode;
import org.lsf4j.quantizer.internal.model.Model;
import org.lsf4j.quantizer.internal.search.Beam;
import org.lsf4j.quantizer.internal.search.BeamSearch;
import org.lsf4j.quantizer.internal.search.Mixture;

/**
 * Renumbers the entries of each stage, and the modes, so that a flipped bit lands on a similar one.
 * It changes no distortion on a clean line.
 */
public final class IndexAssignment {
  private static final int SAMPLE_FRAMES = 20_000;
  private static final int MOST_SWEEPS = 50;

  private IndexAssignment() {}

  public static Model improve(Model model, Excerpts speech) {
    Layout layout = model.layout();
    double[][] weights = new double[layout.modes()][layout.order()];
    int[] modeOrder = order(modeDistances(model, speech, weights));
    List<Mode> modes = new ArrayList<>();
    Arrays.stream(modeOrder).forEach(mode -> modes.add(model.modes().get(mode)));
    Model renumbered = new Model(layout, modes, model.concealment());
    for (int place = 0; place < modeOrder.length; place++) {
      for (int stage = 0; stage < layout.stages(); stage++) {
        float[][] columns = model.vectors()[modeOrder[place]][stage];
        int[] entryOrder = order(entryDistances(columns, weights[modeOrder[place]]));
        for (int k = 0; k < columns.length; k++) {
          for (int entry = 0; entry < entryOrder.length; entry++) {
            renumbered.vectors()[place][stage][k][entry] = columns[k][entryOrder[entry]];
          }
        }
      }
    }
    return renumbered;
  }

  /**
   * Sums, over some speech, how far each other mode's prediction lies from that of a frame's own.
   * Also sums each mode's sensitivities into {@code weights}.
   */
  private static double[][] modeDistances(Model model, Excerpts speech, double[][] weights) {
    Layout layout = model.layout();
    BeamSearch search =
        new BeamSearch(model, new Mixture(layout, model.modes()), new Beam(1, 1, 1));
    History history = new History(layout);
    double[] lsf = new double[layout.order()];
    double[] other = new double[layout.order()];
    double[][] distances = new double[layout.modes()][layout.modes()];
    for (Excerpts.Excerpt excerpt : speech.batches(SAMPLE_FRAMES).next()) {
      for (int frame = 0; frame < excerpt.length(); frame++) {
        excerpt.get(frame, lsf);
        if (excerpt.isWanted(frame)) {
          search.run(history, lsf, 0);
          int own = layout.mode(search.code(0));
          for (int mode = 0; mode < layout.modes(); mode++) {
            history.predict(model.modes().get(mode).predictor(), other);
            double squares = 0;
            for (int k = 0; k < lsf.length; k++) {
              squares += search.sensitivities[k] * (other[k] - lsf[k]) * (other[k] - lsf[k]);
            }
            distances[own][mode] += Math.sqrt(squares);
            distances[mode][own] += Math.sqrt(squares);
          }
          Arrays.setAll(weights[own], k -> weights[own][k] + search.sensitivities[k]);
        }
        history.push(lsf);
      }
    }
    return distances;
  }

  private static double[][] entryDistances(float[][] columns, double[] weights) {
    int entries = columns[0].length;
    double[][] distances = new double[entries][entries];
    for (int i = 0; i < entries; i++) {
      for (int j = 0; j < entries; j++) {
        double squares = 0;
        for (int k = 0; k < columns.length; k++) {
          squares += weights[k] * (columns[k][i] - columns[k][j]) * (columns[k][i] - columns[k][j]);
        }
        distances[i][j] = Math.sqrt(squares);
      }
    }
    return distances;
  }

  /**
   * Returns the item for each index, by binary switching: swap two items while that lowers the sum
   * of the distances between items whose indices differ in one bit.
   */
  static int[] order(double[][] distances) {
    int[] items = IntStream.range(0, distances.length).toArray();
    boolean improved = true;
    for (int sweep = 0; sweep < MOST_SWEEPS && improved; sweep++) {
      improved = false;
      for (int i = 0; i < items.length; i++) {
        for (int j = 0; j < i; j++) {
          double before = cost(distances, items, i) + cost(distances, items, j);
          swap(items, i, j);
          if (cost(distances, items, i) + cost(distances, items, j) < before) {
            improved = true;
          } else {
            swap(items, i, j);
          }
        }
      }
    }
    return items;
  }

  private static double cost(double[][] distances, int[] items, int index) {
    double sum = 0;
    for (int bit = 1; bit < items.length; bit <<= 1) {
      sum += distances[items[index]][items[index ^ bit]];
    }
    return sum;
  }

  private static void swap(int[] items, int i, int j) {
    int item = items[i];
    items[i] = items[j];
    items[j] = item;
  }
}
