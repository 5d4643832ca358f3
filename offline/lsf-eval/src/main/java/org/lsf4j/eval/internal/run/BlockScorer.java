package org.lsf4j.eval.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.eval.internal.model.Answers;
import org.lsf4j.eval.internal.model.Block;
import org.lsf4j.eval.internal.model.GroupTally;
import org.lsf4j.eval.internal.model.Method;
import org.lsf4j.eval.internal.study.Meter;
import org.lsf4j.eval.internal.study.ScoredBlock;

/** One thread's solvers and scratch for one group: scores blocks against the exact LSFs. */
final class BlockScorer {
  /** Candidates that share each reference spectrum at a time. */
  private static final int BUNCH = 8;

  /** About what a solver's lanes take, for each LSF. */
  private static final int SOLVER_BYTES = 40_000;

  private final GroupTally group;
  private final int order;
  private final LsfSolver exact;
  private final Meter meter;
  private final Answers truth;

  /** Those that fit an eighth of the heap. The others are made again for each block. */
  private final List<LsfSolver> solvers;

  private final List<Answers> answers;
  private final boolean[] counted = new boolean[ScoredBlock.CAPACITY];
  private final double[] reference;
  private final double[] lsf;

  BlockScorer(GroupTally group, int threads) {
    this.group = group;
    order = group.settings.order();
    exact = LsfSolver.exact(order);
    meter =
        new Meter(
            group.rules.spectrum(order, group.settings.sampleRate(), group.settings.warp()),
            order,
            group.settings.warp(),
            group.study.settings.measures());
    truth = new Answers(order);
    long room = Runtime.getRuntime().maxMemory() / 8 / threads / SOLVER_BYTES / order;
    solvers =
        group.errors.stream()
            .limit(room)
            .map(score -> score.candidate.solvers().apply(order))
            .toList();
    answers = group.errors.stream().limit(BUNCH).map(score -> new Answers(order)).toList();
    reference = new double[order];
    lsf = new double[order];
  }

  void judge(Block block) {
    exact.solveAll(block.filters, truth.lsf, block.count, truth.status);
    double gate = group.rules.gateLevel();
    int quiet = 0;
    int broken = 0;
    for (int i = 0; i < block.count; i++) {
      boolean sound = truth.status[i] == LsfStatus.OK;
      counted[i] = sound && block.levels[i] > gate;
      broken += sound ? 0 : 1;
      quiet += sound && !counted[i] ? 1 : 0;
    }
    group.countFrames(block.count, quiet, broken);
    ScoredBlock scores = block.file.newBlock(block.index, block.count);
    scores.count = block.count;
    System.arraycopy(block.times, 0, scores.times, 0, block.count);
    for (int first = 0; first < group.errors.size(); first += BUNCH) {
      judgeBunch(block, scores, first, Math.min(BUNCH, group.errors.size() - first));
    }
    block.file.add(scores);
  }

  private void judgeBunch(Block block, ScoredBlock scores, int first, int count) {
    for (int c = 0; c < count; c++) {
      Method candidate = group.errors.get(first + c).candidate;
      LsfSolver solver =
          first + c < solvers.size() ? solvers.get(first + c) : candidate.solvers().apply(order);
      solver.solveAll(block.filters, answers.get(c).lsf, block.count, answers.get(c).status);
      scores.lost[first + c] = finish(candidate, answers.get(c), block);
    }
    for (int i = 0; i < block.count; i++) {
      System.arraycopy(truth.lsf, i * order, reference, 0, order);
      for (int c = 0; c < count && counted[i]; c++) {
        if (measure(answers.get(c), i)) {
          scores.put(first + c, i, meter.values);
        }
      }
    }
    for (int c = 0; c < count; c++) {
      group
          .errors
          .get(first + c)
          .add(block.file.name, scores, first + c, counted, truth.lsf, answers.get(c));
    }
  }

  /**
   * Applies the candidate's quantiser, if any, and checks that the LSFs are in order. Returns how
   * many of the frames that count were lost.
   */
  private int finish(Method candidate, Answers out, Block block) {
    Predicate<double[]> quantizer =
        candidate.quantizers() == null
            ? frame -> true
            : candidate.quantizers().start(order, Arrays.hashCode(block.filters));
    int lost = 0;
    for (int i = 0; i < block.count; i++) {
      if (out.status[i] == LsfStatus.OK) {
        System.arraycopy(out.lsf, i * order, lsf, 0, order);
        lost += !quantizer.test(lsf) && counted[i] ? 1 : 0;
        System.arraycopy(lsf, 0, out.lsf, i * order, order);
        out.status[i] = Lsf.check(lsf);
      }
    }
    return lost;
  }

  private boolean measure(Answers out, int frame) {
    System.arraycopy(out.lsf, frame * order, lsf, 0, order);
    if (out.status[frame] == LsfStatus.OK && !meter.betweenLsfs(reference, lsf)) {
      out.status[frame] = LsfStatus.NOT_FINITE;
    }
    return out.status[frame] == LsfStatus.OK;
  }
}
