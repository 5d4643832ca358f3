package org.lsf4j.core.internal.simd;

import org.lsf4j.core.internal.Verdict;

/**
 * Takes frames through lanes a block at a time, and hands the unproven ones to a solver of single
 * frames.
 */
public abstract class Batch {
  /** With fewer frames than this, solving them one at a time is faster. */
  public static final int MIN_FRAMES = 32;

  /** A second attempt in the lanes pays if more than one frame in this many needs it. */
  private static final int RETRY_SHARE = 8;

  /** Told of each frame that is not OK. */
  public interface Failures {
    void add(int frame, Verdict verdict);
  }

  private final Lanes<?> lanes;
  private final int[] unproven;
  private final int[] stillUnproven;

  protected Batch(Lanes<?> lanes) {
    this.lanes = lanes;
    unproven = new int[lanes.capacity + 1];
    stillUnproven = new int[lanes.capacity + 1];
  }

  /** Runs the solver's first attempt, with its proof, in every lane. */
  protected abstract void attempt(Lanes<?> block);

  /**
   * Runs the solver's second attempt in every lane. Returns false if it has none that suits lanes.
   */
  protected abstract boolean retry(Lanes<?> block);

  /** Solves frames one at a time. */
  public static void solveAlone(
      Frames<?> frames, int from, int to, FrameSolver solver, Failures failures) {
    for (int frame = from; frame < to; frame++) {
      Verdict verdict = frames.solveAlone(solver, frame);
      if (verdict != Verdict.OK) {
        failures.add(frame, verdict);
      }
    }
  }

  public final void solve(Frames<?> frames, int count, FrameSolver solver, Failures failures) {
    int first = 0;
    for (; count - first >= MIN_FRAMES; first += lanes.count) {
      lanes.count = Math.min(lanes.capacity, count - first);
      frames.load(lanes, first);
      lanes.makeMonic();
      lanes.clearViolations();
      attempt(lanes);
      int left = lanes.findUnproven(unproven);
      unproven[left] = lanes.count;
      for (int i = 0, from = 0; i <= left; from = unproven[i++] + 1) {
        if (from < unproven[i]) {
          frames.store(lanes, first, from, unproven[i]);
        }
      }
      // A retry may give LSFs that round to the same float, and only the single-frame path
      // separates those.
      if (left > lanes.count / RETRY_SHARE && !frames.holdsFloats()) {
        left = retry(frames, first, left);
      }
      for (int i = 0; i < left; i++) {
        solveAlone(frames, first + unproven[i], first + unproven[i] + 1, solver, failures);
      }
    }
    solveAlone(frames, first, count, solver, failures);
  }

  /** Stores the lanes that pass now, and returns how many are still unproven. */
  private int retry(Frames<?> frames, int first, int left) {
    lanes.clearViolations();
    if (!retry(lanes)) {
      return left;
    }
    stillUnproven[lanes.findUnproven(stillUnproven)] = lanes.count;
    int still = 0;
    for (int i = 0, later = 0; i < left; ) {
      int from = unproven[i];
      while (stillUnproven[later] < from) {
        later++;
      }
      int run = 0;
      while (unproven[i + run] == from + run && from + run < stillUnproven[later]) {
        run++;
      }
      if (run == 0) {
        unproven[still++] = from;
      } else {
        frames.store(lanes, first, from, from + run);
      }
      i += Math.max(1, run);
    }
    return still;
  }
}
