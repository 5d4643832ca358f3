package org.lsf4j.core.internal.solver;

import org.jspecify.annotations.Nullable;
import org.lsf4j.core.internal.Verdict;
import org.lsf4j.core.internal.math.Numbers;
import org.lsf4j.core.internal.math.Spacing;
import org.lsf4j.core.internal.simd.Batch;
import org.lsf4j.core.internal.simd.FrameSolver;
import org.lsf4j.core.internal.simd.Frames;

/** A way of finding LSFs. Only a frame of {@code double} must be implemented. */
public abstract class Method implements FrameSolver {
  public final int order;
  private final double[] wideFilter;
  private final double[] wideResult;

  // Lanes take a hundred times the memory of all the rest, and a live stream never needs them.
  private @Nullable Batch doubleBatch;
  private @Nullable Batch floatBatch;

  protected Method(int order) {
    this.order = order;
    wideFilter = new double[order + 1];
    wideResult = new double[order];
  }

  @Override
  public Verdict find(float[] a, float[] out, boolean cosines) {
    Numbers.widen(a, wideFilter);
    Verdict verdict = findWidened(wideFilter, wideResult, cosines);
    if (verdict == Verdict.OK) {
      Numbers.narrow(wideResult, out);
      if (!cosines) {
        Spacing.separate(out);
      }
    }
    return verdict;
  }

  /** Solves in {@code double} a frame that came as {@code float}. */
  Verdict findWidened(double[] a, double[] out, boolean cosines) {
    return find(a, out, cosines);
  }

  /** Makes the lanes for frames of that type, or returns null if the method has none. */
  @Nullable Batch makeBatch(boolean floats) {
    return null;
  }

  /** Tells whether frames of {@code float} have lanes of their own. */
  boolean worksInFloat() {
    return false;
  }

  /** Returns the lanes for frames of that type, which the first call makes. */
  public final @Nullable Batch batch(boolean floats) {
    if (floats && worksInFloat()) {
      floatBatch = floatBatch == null ? makeBatch(true) : floatBatch;
      return floatBatch;
    }
    doubleBatch = doubleBatch == null ? makeBatch(false) : doubleBatch;
    return doubleBatch;
  }

  public final void findAll(Frames<?> frames, int count, Batch.Failures failures) {
    Batch batch = count < Batch.MIN_FRAMES ? null : batch(frames.holdsFloats());
    if (batch == null) {
      Batch.solveAlone(frames, 0, count, this, failures);
    } else {
      batch.solve(frames, count, this, failures);
    }
  }
}
