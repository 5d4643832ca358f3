package org.lsf4j.quantizer.internal.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.lsf4j.quantizer.internal.model.Concealment;
import org.lsf4j.quantizer.internal.model.Decoding;
import org.lsf4j.quantizer.internal.model.History;
import org.lsf4j.quantizer.internal.model.Layout;
import org.lsf4j.quantizer.internal.model.Mode;
import org.lsf4j.quantizer.internal.model.Model;
import org.lsf4j.quantizer.internal.search.BeamSearch;
import org.lsf4j.quantizer.internal.search.Beams;
import org.lsf4j.quantizer.internal.search.Mixture;

/**
 * Chooses a concealment by trial: some speech is coded once, and received with each candidate
 * through the same losses, both single and in bursts.
 */
public final class ConcealmentFitting {
  private static final int SAMPLE_FRAMES = 40_000;

  /**
   * The candidates' guesses go so far from repeating the last frame to the least-squares
   * prediction.
   */
  private static final double[] PREDICTION_SHARES = {0, 0.25, 0.5, 0.75, 1};

  private static final double[] HINDSIGHTS = {0, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7};

  /**
   * The chance that a loss starts, and that it goes on. The best candidate hardly depends on them.
   */
  private static final double LOSS = 0.06;

  private static final double LOSS_AFTER_LOSS = 0.35;

  private final Model model;
  private final Layout layout;
  private final List<Frame> frames = new ArrayList<>();
  private final Moments moments;

  private static final class Frame {
    final double[] lsf;
    final double[] sensitivities;
    final long code;
    final boolean counts;
    final boolean lost;

    Frame(double[] lsf, double[] sensitivities, long code, boolean counts, boolean lost) {
      this.lsf = lsf;
      this.sensitivities = sensitivities;
      this.code = code;
      this.counts = counts;
      this.lost = lost;
    }
  }

  private ConcealmentFitting(Model model) {
    this.model = model;
    layout = model.layout();
    moments = new Moments(layout);
  }

  /** Returns the model with its best concealment. */
  public static Model fit(Model model, Excerpts speech) {
    ConcealmentFitting fitting = new ConcealmentFitting(model);
    fitting.send(speech.batches(SAMPLE_FRAMES).next());
    return fitting.best();
  }

  private void send(List<Excerpts.Excerpt> excerpts) {
    BeamSearch search =
        new BeamSearch(model, new Mixture(layout, model.modes()), Beams.fast(layout));
    Decoding decoding = new Decoding(model);
    History sender = new History(layout);
    Random random = new Random(0);
    boolean lost = false;
    for (Excerpts.Excerpt excerpt : excerpts) {
      for (int frame = 0; frame < excerpt.length(); frame++) {
        double[] lsf = new double[layout.order()];
        excerpt.get(frame, lsf);
        search.run(sender, lsf, layout.stages());
        // The first frames of an excerpt follow another's last, so they are not lost.
        lost = frame >= Layout.MAX_MEMORY && random.nextDouble() < (lost ? LOSS_AFTER_LOSS : LOSS);
        frames.add(
            new Frame(
                lsf, search.sensitivities.clone(), search.code(0), excerpt.isWanted(frame), lost));
        if (excerpt.isWanted(frame)) {
          double[] point = Arrays.copyOf(sender.inputs, layout.inputs() + lsf.length);
          for (int k = 0; k < lsf.length; k++) {
            point[layout.inputs() + k] = lsf[k] - sender.flat[k];
          }
          moments.add(point, 1);
        }
        decoding.decode(sender, search.code(0));
      }
    }
  }

  private Model best() {
    double[][] leastSquares = moments.fit(new double[layout.order()][layout.order()]).predictor();
    List<Model> candidates = new ArrayList<>();
    for (double share : PREDICTION_SHARES) {
      double[][] predictor = Mode.leaky(layout, 1 - share).predictor();
      for (int k = 0; k < predictor.length; k++) {
        for (int j = 0; j < predictor[k].length; j++) {
          predictor[k][j] += share * leastSquares[k][j];
        }
      }
      for (double hindsight : HINDSIGHTS) {
        candidates.add(
            new Model(
                layout, model.modes(), model.vectors(), new Concealment(predictor, hindsight)));
      }
    }
    double[] distortions = candidates.parallelStream().mapToDouble(this::distortion).toArray();
    int best = 0;
    for (int i = 1; i < distortions.length; i++) {
      best = distortions[i] < distortions[best] ? i : best;
    }
    return candidates.get(best);
  }

  /** Sums the receiver's distortion, as the sensitivities estimate it. */
  private double distortion(Model candidate) {
    Decoding decoding = new Decoding(candidate);
    History receiver = new History(layout);
    double sum = 0;
    for (Frame frame : frames) {
      if (frame.lost) {
        decoding.conceal(receiver);
      } else {
        decoding.decode(receiver, frame.code);
      }
      double squares = 0;
      for (int k = 0; k < frame.lsf.length && frame.counts; k++) {
        double error = receiver.last[k] - frame.lsf[k];
        squares += frame.sensitivities[k] * error * error;
      }
      sum += Math.sqrt(squares);
    }
    return sum;
  }
}
