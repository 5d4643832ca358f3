package org.lsf4j.quantizer.internal.training;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.lsf4j.core.Lsf;
import org.lsf4j.quantizer.internal.model.History;
import org.lsf4j.quantizer.internal.model.Layout;
import org.lsf4j.quantizer.internal.model.Mode;
import org.lsf4j.quantizer.internal.search.Mixture;

/**
 * Fits the modes by stochastic expectation-maximisation, doubling their number as it goes.
 *
 * <p>All modes get the same bits, so the density of code vectors is the even mixture of the modes.
 * A frame's distortion goes as that density to the power -1/p, and each frame is weighted so. Hard
 * frames then draw more modes than their number alone would.
 */
public final class ModeFitting {
  private static final int ROUNDS_PER_DOUBLING = 6;
  private static final int LAST_ROUNDS = 60;
  private static final int BATCH = 80_000;
  private static final int PARTS = 4;

  /** A frame weighs at most e to this power times the typical one. */
  private static final double MOST_LOG_WEIGHT = 2;

  /** The share of its sums that a mode takes into the next round. */
  private static final double MOMENTUM = 0.5;

  /**
   * The share of a mode's weight that is made up of all frames, so that it also suits strangers.
   */
  private static final double SHRINKAGE = 0.005;

  /** Roughly the distortion in dB with no bits at all. Each bit for each LSF halves it. */
  private static final double NOISE = 3.5;

  private final Layout layout;

  /** About the error in dB that quantising will leave in each LSF of the past frames. */
  private final double noise;

  private double typicalLogWeight = Double.NaN;

  public ModeFitting(Layout layout) {
    this.layout = layout;
    noise =
        Math.min(3, NOISE * StrictMath.pow(2, -(double) layout.bits() / layout.order()))
            / Math.sqrt(layout.order());
  }

  /** Returns the modes, and reports the share of the work done. */
  public List<Mode> run(Excerpts speech, DoubleConsumer progress) {
    Iterator<List<Excerpts.Excerpt>> batches = speech.batches(BATCH);
    List<Mode> modes = List.of(Mode.leaky(layout, 0));
    List<Scatter> sums = List.of();
    int rounds = layout.modeBits() * ROUNDS_PER_DOUBLING + (layout.modes() == 1 ? 4 : LAST_ROUNDS);
    for (int round = 0; round < rounds; round++) {
      boolean splits = round % ROUNDS_PER_DOUBLING == 2 && modes.size() < layout.modes();
      List<Scatter> fresh = assign(batches.next(), modes, splits, round);
      for (int m = 0; m < sums.size() && !splits; m++) {
        fresh.get(m).add(sums.get(m), MOMENTUM);
      }
      sums = fresh;
      modes = fit(sums);
      progress.accept((round + 1.0) / rounds);
    }
    return modes;
  }

  private List<Scatter> assign(
      List<Excerpts.Excerpt> batch, List<Mode> modes, boolean splits, int round) {
    Mixture mixture = new Mixture(layout, modes);
    List<Assignment> parts =
        Excerpts.inParts(
            batch,
            PARTS,
            (part, excerpts) -> {
              Assignment assignment =
                  new Assignment(mixture.scorer(), splits, (long) round * PARTS + part);
              excerpts.forEach(assignment::take);
              return assignment;
            });
    Assignment all = parts.get(0);
    parts.stream().skip(1).forEach(all::absorb);
    typicalLogWeight = round == 0 ? Double.NaN : all.logWeights / all.frames;
    return all.sums;
  }

  private List<Mode> fit(List<Scatter> sums) {
    Scatter all = new Scatter(layout);
    sums.forEach(sum -> all.add(sum, 1));
    return sums.stream()
        .map(
            sum -> {
              Scatter shrunk = new Scatter(layout);
              shrunk.add(sum, 1);
              shrunk.add(all, (SHRINKAGE * sum.weight() + layout.inputs()) / all.weight());
              return shrunk.fit(layout);
            })
        .toList();
  }

  /** Gives each frame to a mode drawn by how well it explains the frame. */
  private final class Assignment {
    private final Mixture.Scorer scorer;
    private final boolean splits;
    private final Random random;
    private final List<Scatter> sums;
    private final History history = new History(layout);
    private final double[] lsf = new double[layout.order()];
    private final double[] sensitivities = new double[layout.order()];
    private final double[] point = new double[layout.inputs() + layout.order()];
    private double logWeights;
    private long frames;

    Assignment(Mixture.Scorer scorer, boolean splits, long seed) {
      this.scorer = scorer;
      this.splits = splits;
      random = new Random(seed);
      sums =
          Stream.generate(() -> new Scatter(layout))
              .limit(scorer.costs.length * (splits ? 2L : 1L))
              .toList();
    }

    void take(Excerpts.Excerpt excerpt) {
      for (int frame = 0; frame < excerpt.length(); frame++) {
        excerpt.get(frame, lsf);
        Lsf.sensitivities(lsf, sensitivities);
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
      scorer.score(history, lsf);
      float least = Float.POSITIVE_INFINITY;
      for (float cost : scorer.costs) {
        least = Math.min(least, cost);
      }
      double density = 0;
      int mode = 0;
      for (int m = 0; m < scorer.costs.length; m++) {
        if (scorer.costs[m] < least + 6) {
          double share = StrictMath.exp(least - scorer.costs[m]);
          density += share;
          mode = random.nextFloat() * density < share ? m : mode;
        }
      }
      double logWeight =
          (logVolume + least - StrictMath.log(density / scorer.costs.length)) / lsf.length;
      logWeights += logWeight;
      frames++;
      if (splits) {
        mode =
            2 * mode
                + (scorer.whitened[mode * lsf.length + (mode + sums.size()) % lsf.length] > 0
                    ? 1
                    : 0);
      }
      Arrays.setAll(point, j -> scorer.point[j]);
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
