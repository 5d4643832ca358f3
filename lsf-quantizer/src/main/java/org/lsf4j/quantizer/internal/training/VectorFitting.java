package org.lsf4j.quantizer.internal.training;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lsf4j.quantizer.internal.model.History;
import org.lsf4j.quantizer.internal.model.Layout;
import org.lsf4j.quantizer.internal.model.Mode;
import org.lsf4j.quantizer.internal.model.Model;
import org.lsf4j.quantizer.internal.search.Beam;
import org.lsf4j.quantizer.internal.search.BeamSearch;
import org.lsf4j.quantizer.internal.search.Mixture;

/**
 * The generalised Lloyd algorithm on batches of frames. Each stage is grown on what the earlier
 * ones leave. Then all are refined together in ever smaller steps, predicting from the quantised
 * frames as an encoder does.
 */
public final class VectorFitting {
  private static final int GROWING_ROUNDS = 5;
  private static final int MOST_JOINT_ROUNDS = 90;
  private static final int FEWEST_JOINT_ROUNDS = 20;
  private static final int FRAMES_PER_ENTRY = 8;
  private static final int PARTS = 16;
  private static final Beam GROWING = new Beam(2, 2, 1);
  private static final Beam JOINT = new Beam(6, 12, 1);

  /** A codebook for calls is searched narrowly, and does 0.04 dB better if it was trained so. */
  private static final Beam JOINT_FOR_CALLS = new Beam(2, 4, 1);

  /** The time that the narrow search saves goes into so many times the rounds. */
  private static final int MORE_ROUNDS_FOR_CALLS = 4;

  private static final double FIRST_STEP = 0.8;

  private final Model model;
  private final Layout layout;
  private final Mixture mixture;
  private final boolean forCalls;
  private final Random random = new Random(0);

  /** The weight that each value usually gets from a batch. */
  private final float[][][][] usualWeights;

  /** A frame's code, its residual, and the weight of each LSF. */
  private static final class Coded {
    final long code;
    final float[] residual;
    final float[] weights;

    Coded(long code, float[] residual, float[] weights) {
      this.code = code;
      this.residual = residual;
      this.weights = weights;
    }
  }

  public VectorFitting(Layout layout, List<Mode> modes, boolean forCalls) {
    this.forCalls = forCalls;
    this.layout = layout;
    model = new Model(layout, modes, null);
    mixture = new Mixture(layout, modes);
    usualWeights = new Model(layout, modes, null).vectors();
  }

  /** Returns the trained model, and reports the share of the work done. */
  public Model run(Excerpts speech, DoubleConsumer progress) {
    int stages = layout.stages();
    Iterator<List<Excerpts.Excerpt>> batches =
        speech.batches(
            Math.max(
                30_000,
                (forCalls ? 2 : 1) * FRAMES_PER_ENTRY * layout.modes() * layout.entries(0)));
    for (int stage = 0; stage < stages; stage++) {
      seed(stage, code(batches.next(), stage, GROWING));
      for (int round = 0; round < GROWING_ROUNDS; round++) {
        move(stage, code(batches.next(), stage + 1, GROWING), 1);
      }
      progress.accept(0.1 * (stage + 1) / stages);
    }
    int rounds =
        (forCalls ? MORE_ROUNDS_FOR_CALLS : 1)
            * (int) Math.min(MOST_JOINT_ROUNDS, FEWEST_JOINT_ROUNDS + speech.frames() / 10_000);
    for (int round = 1; round <= rounds; round++) {
      List<Coded> coded = code(batches.next(), stages, forCalls ? JOINT_FOR_CALLS : JOINT);
      // All stages correct the same error at once, so their step sizes must sum to under 2 to
      // converge.
      double step = Math.min(FIRST_STEP * (1.02 - (double) round / rounds), 1.7 / stages);
      IntStream.range(0, stages).parallel().forEach(stage -> move(stage, coded, step));
      progress.accept(0.1 + 0.9 * round / rounds);
    }
    return model;
  }

  private List<Coded> code(List<Excerpts.Excerpt> batch, int stages, Beam beam) {
    return Excerpts.inParts(batch, PARTS, (part, excerpts) -> codePart(excerpts, stages, beam))
        .stream()
        .flatMap(List::stream)
        .collect(Collectors.toList());
  }

  private List<Coded> codePart(List<Excerpts.Excerpt> excerpts, int stages, Beam beam) {
    BeamSearch search = new BeamSearch(model, mixture, beam);
    History history = new History(layout);
    double[] lsf = new double[layout.order()];
    List<Coded> coded = new ArrayList<>();
    for (Excerpts.Excerpt excerpt : excerpts) {
      for (int frame = 0; frame < excerpt.length(); frame++) {
        excerpt.get(frame, lsf);
        if (excerpt.isWanted(frame)) {
          search.run(history, lsf, stages);
          Coded best = best(search);
          coded.add(best);
          for (int k = 0; k < lsf.length && stages == layout.stages(); k++) {
            lsf[k] -= best.residual[k];
          }
        }
        history.push(lsf);
      }
    }
    return coded;
  }

  /**
   * A frame also counts by its distortion, which trades a little of the mean for fewer outliers.
   */
  private static Coded best(BeamSearch search) {
    float[] weights = new float[search.sensitivities.length];
    for (int k = 0; k < weights.length; k++) {
      weights[k] = (float) (search.sensitivities[k] * Math.sqrt(search.error(0)));
    }
    return new Coded(search.code(0), search.residual(0), weights);
  }

  /** Starts each entry part of the way to what is left of a random frame of its mode. */
  private void seed(int stage, List<Coded> coded) {
    Map<Integer, List<Coded>> byMode =
        coded.stream().collect(Collectors.groupingBy(frame -> layout.mode(frame.code)));
    for (int mode = 0; mode < layout.modes(); mode++) {
      List<Coded> own = byMode.getOrDefault(mode, coded);
      for (int entry = 0; entry < layout.entries(stage); entry++) {
        float[] residual = own.get(random.nextInt(own.size())).residual;
        for (int k = 0; k < residual.length; k++) {
          model.vectors()[mode][stage][k][entry] = (0.4f + 0.2f * random.nextFloat()) * residual[k];
        }
      }
    }
  }

  /**
   * Moves each entry of a stage by a share of the weighted mean error of the frames that use it.
   */
  private void move(int stage, List<Coded> coded, double step) {
    int order = layout.order();
    int entries = layout.entries(stage);
    double[][] errors = new double[layout.modes()][entries * order];
    double[][] weights = new double[layout.modes()][entries * order];
    for (Coded frame : coded) {
      int mode = layout.mode(frame.code);
      int place = layout.entry(frame.code, stage) * order;
      for (int k = 0; k < order; k++) {
        errors[mode][place + k] += frame.weights[k] * frame.residual[k];
        weights[mode][place + k] += frame.weights[k];
      }
    }
    for (int mode = 0; mode < layout.modes(); mode++) {
      for (int k = 0; k < order; k++) {
        float[] usual = usualWeights[mode][stage][k];
        for (int entry = 0; entry < entries; entry++) {
          double weight = weights[mode][entry * order + k];
          usual[entry] += (float) (weight - usual[entry]) / 4;
          if (weight > 0) {
            model.vectors()[mode][stage][k][entry] +=
                (float) (step * errors[mode][entry * order + k] / Math.max(weight, usual[entry]));
          }
        }
      }
    }
  }
}
