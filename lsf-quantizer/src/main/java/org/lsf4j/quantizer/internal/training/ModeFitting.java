package org.lsf4j.quantizer.internal.training;

import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lsf4j.core.Lsf;
import org.lsf4j.quantizer.internal.model.History;
import org.lsf4j.quantizer.internal.model.Layout;
import org.lsf4j.quantizer.internal.model.Mode;
import org.lsf4j.quantizer.internal.search.Mixture;
import org.lsf4j.quantizer.internal.search.SearchKernels;

/**
 * Fits a Gaussian mixture of predictors by stochastic expectation-maximisation: each round gives
 * every frame to one mode, then refits each mode to its frames. It starts with one mode and splits
 * all of them every few rounds.
 *
 * <p>Plain likelihood would spend modes on common frames and neglect rare ones. But each mode gets
 * the same number of code vectors, so a frame's distortion goes as the mixture's density there to
 * the power -1/p. Each frame is weighted by that distortion, which draws modes to the frames that
 * are coded worst.
 */
public final class ModeFitting {
  private static final int ROUNDS_PER_DOUBLING = 6;
  private static final int LAST_ROUNDS = 60;
  private static final int BATCH = 80_000;
  private static final int PARTS = 4;

  /**
   * Limits a frame's weight to e^2 times the typical one, so that outliers do not take over a mode.
   */
  private static final double MOST_LOG_WEIGHT = 2;

  /** The share of the last round's sums that a mode keeps, which smooths the noise of a batch. */
  private static final double MOMENTUM = 0.5;

  /** Each mode's sums get this share of all frames mixed in, so that it also suits new speakers. */
  private static final double SHRINKAGE = 0.005;

  /**
   * The weight of the error after a lost frame, per unit of loss rate. After a loss the decoder
   * predicts from a frame that is wrong by about one frame's change. The code corrects an ordinary
   * prediction error but not this one, so it weighs much more.
   */
  private static final double LOSS_WEIGHT = 14;

  /**
   * The model of quantisation noise: about this distortion in dB with no bits, halved by each bit
   * per LSF.
   */
  private static final double NOISE = 3.5;

  /**
   * On a lossy line, the most of an error that a mode may leave after 16 frames. A tone's LSFs lie
   * so close that a hundredth of a radian is heard.
   */
  private static final double MOST_ERROR_LEFT = 0.015;

  /** An error in rad^2 that even frames which never change are taken to have after a loss. */
  private static final double LEAST_ERROR = 1e-6;

  private final Layout layout;
  private final double loss;

  /** About the error in dB that quantising will leave in each LSF of the past frames. */
  private final double noise;

  private double typicalLogWeight = Double.NaN;

  /** Takes the share of frames that the line is expected to lose. */
  public ModeFitting(Layout layout, double loss) {
    this.loss = loss;
    this.layout = layout;
    noise =
        Math.min(3, NOISE * StrictMath.pow(2, -(double) layout.bits() / layout.order()))
            / Math.sqrt(layout.order());
  }

  /** Returns the modes, and reports the share of the work done. */
  public List<Mode> run(Excerpts speech, DoubleConsumer progress) {
    Iterator<List<Excerpts.Excerpt>> batches = speech.batches(BATCH);
    List<Mode> modes = Collections.singletonList(Mode.leaky(layout, 0));
    List<Moments> sums = Collections.emptyList();
    int rounds = layout.modeBits() * ROUNDS_PER_DOUBLING + (layout.modes() == 1 ? 4 : LAST_ROUNDS);
    for (int round = 0; round < rounds; round++) {
      boolean splits = round % ROUNDS_PER_DOUBLING == 2 && modes.size() < layout.modes();
      List<Moments> fresh = assign(batches.next(), modes, splits, round);
      for (int m = 0; m < sums.size() && !splits; m++) {
        fresh.get(m).add(sums.get(m), MOMENTUM);
      }
      sums = fresh;
      modes = fit(sums);
      progress.accept((round + 1.0) / rounds);
    }
    return modes;
  }

  private List<Moments> assign(
      List<Excerpts.Excerpt> batch, List<Mode> modes, boolean splits, int round) {
    Mixture mixture = new Mixture(layout, modes);
    List<Assignment> parts =
        Excerpts.inParts(
            batch,
            PARTS,
            (part, excerpts) -> {
              Assignment assignment = new Assignment(mixture, splits, (long) round * PARTS + part);
              excerpts.forEach(assignment::take);
              return assignment;
            });
    Assignment all = parts.get(0);
    parts.stream().skip(1).forEach(all::absorb);
    typicalLogWeight = round == 0 ? Double.NaN : all.logWeights / all.frames;
    return all.sums;
  }

  private List<Mode> fit(List<Moments> sums) {
    Moments all = new Moments(layout);
    sums.forEach(sum -> all.add(sum, 1));
    return sums.stream()
        .map(
            sum -> {
              Moments shrunk = new Moments(layout);
              shrunk.add(sum, 1);
              shrunk.add(all, (SHRINKAGE * sum.weight() + layout.inputs()) / all.weight());
              return fitToForget(shrunk, all);
            })
        .collect(Collectors.toList());
  }

  /**
   * A mode that has learnt steady sounds would carry an error on for as long as they last. So on a
   * lossy line it is made to lean less and less on the last frame, until it forgets in time.
   */
  private Mode fitToForget(Moments own, Moments all) {
    for (double weight = LOSS_WEIGHT * loss; ; weight = 1.2 * weight + 0.01) {
      Mode mode = own.fit(errorAfterLoss(all, weight));
      if (loss == 0 || !(errorLeft(mode.predictor()) > MOST_ERROR_LEFT)) {
        return mode;
      }
    }
  }

  /** Returns the Frobenius norm of the 16th power of the weights of the last frame. */
  private static double errorLeft(double[][] predictor) {
    int order = predictor.length;
    double[][] power = new double[order][];
    Arrays.setAll(power, k -> Arrays.copyOfRange(predictor[k], 1, 1 + order));
    for (int exponent = 1; exponent < 16; exponent *= 2) {
      double[][] square = new double[order][order];
      for (int i = 0; i < order; i++) {
        for (int j = 0; j < order; j++) {
          for (int k = 0; k < order; k++) {
            square[i][k] += power[i][j] * power[j][k];
          }
        }
      }
      power = square;
    }
    double squares = 0;
    for (double[] row : power) {
      for (double value : row) {
        squares += value * value;
      }
    }
    return Math.sqrt(squares);
  }

  /**
   * Returns the covariance of the decoder's error after a loss, times its weight. All modes share
   * it, as the error carries on into frames of other modes.
   */
  private double[][] errorAfterLoss(Moments all, double weight) {
    double[][] error = all.changes();
    for (int k = 0; k < error.length; k++) {
      double[] row = error[k];
      row[k] += LEAST_ERROR;
      Arrays.setAll(row, j -> weight * row[j]);
    }
    return error;
  }

  /** Gives each frame to a mode drawn by how well it explains the frame. */
  private final class Assignment {
    private final Mixture mixture;
    private final float[] floatPoint;
    private final float[] scratch;
    private final float[] costs;
    private final boolean splits;
    private final Random random;
    private final List<Moments> sums;
    private final History history = new History(layout);
    private final double[] lsf = new double[layout.order()];
    private final double[] sensitivities = new double[layout.order()];
    private final double[] cosines = new double[layout.order()];
    private final double[] point = new double[layout.inputs() + layout.order()];
    private double logWeights;
    private long frames;

    Assignment(Mixture mixture, boolean splits, long seed) {
      this.mixture = mixture;
      floatPoint = new float[mixture.pointLength()];
      scratch = new float[mixture.scratchLength()];
      costs = new float[mixture.modes()];
      this.splits = splits;
      random = new Random(seed);
      sums =
          Stream.generate(() -> new Moments(layout))
              .limit(mixture.modes() * (splits ? 2L : 1L))
              .collect(Collectors.toList());
    }

    void take(Excerpts.Excerpt excerpt) {
      for (int frame = 0; frame < excerpt.length(); frame++) {
        excerpt.get(frame, lsf);
        Lsf.sensitivities(lsf, sensitivities, cosines);
        double volume = 1;
        for (int k = 0; k < lsf.length; k++) {
          double scale = Math.sqrt(sensitivities[k]);
          volume *= scale;
          lsf[k] += noise / scale * Math.sqrt(12) * (random.nextFloat() - 0.5);
        }
        if (excerpt.isWanted(frame)) {
          assign(StrictMath.log(volume));
        }
        history.push(lsf);
      }
    }

    private void assign(double logVolume) {
      mixture.makePoint(history, lsf, floatPoint);
      mixture.score(SearchKernels.current(), floatPoint, scratch, costs);
      float least = Float.POSITIVE_INFINITY;
      for (int m = 0; m < mixture.modes(); m++) {
        costs[m] = mixture.surprise(costs[m]);
        least = Math.min(least, costs[m]);
      }
      double density = 0;
      int mode = 0;
      for (int m = 0; m < mixture.modes(); m++) {
        if (costs[m] < least + 6) {
          double share = StrictMath.exp(least - costs[m]);
          density += share;
          mode = random.nextFloat() * density < share ? m : mode;
        }
      }
      double logWeight =
          (logVolume + least - StrictMath.log(density / mixture.modes())) / lsf.length;
      logWeights += logWeight;
      frames++;
      if (splits) {
        // A mode is split by the sign of one whitened error, a different one at each split.
        mode =
            2 * mode
                + (mixture.whitened(floatPoint, mode, (mode + sums.size()) % lsf.length) > 0
                    ? 1
                    : 0);
      }
      Arrays.setAll(point, j -> floatPoint[j]);
      sums.get(mode)
          .add(
              point,
              Double.isNaN(typicalLogWeight)
                  ? 1
                  : StrictMath.exp(Math.min(MOST_LOG_WEIGHT, logWeight - typicalLogWeight)));
    }

    void absorb(Assignment other) {
      for (int m = 0; m < sums.size(); m++) {
        sums.get(m).add(other.sums.get(m), 1);
      }
      logWeights += other.logWeights;
      frames += other.frames;
    }
  }
}
