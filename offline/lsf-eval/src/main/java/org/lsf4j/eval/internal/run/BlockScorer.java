package org.lsf4j.eval.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfSpectrum;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.eval.internal.model.Answers;
import org.lsf4j.eval.internal.model.Block;
import org.lsf4j.eval.internal.model.GroupTally;
import org.lsf4j.eval.internal.model.Method;

/** One thread's solvers and scratch for one group: scores blocks against the exact LSFs. */
final class BlockScorer {
  /** Candidates that share each reference spectrum at a time. */
  private static final int BUNCH = 8;

  /** About what a solver's lanes take, for each LSF. */
  private static final int SOLVER_BYTES = 40_000;

  private final GroupTally group;
  private final int order;
  private final LsfSolver exact;
  private final LsfSpectrum spectrum;
  private final Answers truth;

  /** Those that fit an eighth of the heap. The others are made again for each block. */
  private final List<LsfSolver> solvers;

  private final List<Answers> answers;
  private final boolean[] counted = new boolean[Block.CAPACITY];
  private final double[] reference;
  private final double[] lsf;

  BlockScorer(GroupTally group, int threads) {
    this.group = group;
    order = group.settings().order();
    exact = LsfSolver.exact(order);
    spectrum = group.spectrum();
    truth = new Answers(order);
    long room = Runtime.getRuntime().maxMemory() / 8 / threads / SOLVER_BYTES / order;
    solvers =
        group.scores().stream()
            .limit(room)
            .map(score -> score.candidate.solvers().apply(order))
            .toList();
    answers = group.scores().stream().limit(BUNCH).map(score -> new Answers(order)).toList();
    reference = new double[order];
    lsf = new double[order];
  }

  void judge(Block block) {
    exact.solveAll(block.filters, truth.lsf, block.count, truth.status);
    int quiet = 0;
    int broken = 0;
    for (int i = 0; i < block.count; i++) {
      boolean sound = truth.status[i] == LsfStatus.OK;
      counted[i] = sound && block.levels[i] > group.gateLevel;
      broken += sound ? 0 : 1;
      quiet += sound && !counted[i] ? 1 : 0;
    }
    group.countFrames(block.count, quiet, broken);
    for (int first = 0; first < group.scores().size(); first += BUNCH) {
      judgeBunch(block, first, Math.min(BUNCH, group.scores().size() - first));
    }
  }

  private void judgeBunch(Block block, int first, int count) {
    for (int c = 0; c < count; c++) {
      Method candidate = group.scores().get(first + c).candidate;
      LsfSolver solver =
          first + c < solvers.size() ? solvers.get(first + c) : candidate.solvers().apply(order);
      solver.solveAll(block.filters, answers.get(c).lsf, block.count, answers.get(c).status);
      finish(candidate, answers.get(c), block);
    }
    for (int i = 0; i < block.count; i++) {
      if (counted[i]) {
        measure(i, answers.subList(0, count));
      }
    }
    for (int c = 0; c < count; c++) {
      group.scores().get(first + c).add(block, counted, truth.lsf, answers.get(c));
    }
  }

  /** Applies the candidate's quantiser, if any, and checks that the LSFs are in order. */
  private void finish(Method candidate, Answers out, Block block) {
    Consumer<double[]> quantizer =
        candidate.quantizers() == null
            ? frame -> {}
            : candidate.quantizers().start(order, Arrays.hashCode(block.filters));
    for (int i = 0; i < block.count; i++) {
      if (out.status[i] == LsfStatus.OK) {
        System.arraycopy(out.lsf, i * order, lsf, 0, order);
        quantizer.accept(lsf);
        System.arraycopy(lsf, 0, out.lsf, i * order, order);
        out.status[i] = Lsf.check(lsf);
      }
    }
  }

  private void measure(int frame, List<Answers> bunch) {
    System.arraycopy(truth.lsf, frame * order, reference, 0, order);
    for (Answers out : bunch) {
      if (out.status[frame] == LsfStatus.OK) {
        System.arraycopy(out.lsf, frame * order, lsf, 0, order);
        out.distortions[frame] = spectrum.distortion(reference, lsf);
        if (!Double.isFinite(out.distortions[frame])) {
          out.status[frame] = LsfStatus.NOT_FINITE;
        }
      }
    }
  }
}
