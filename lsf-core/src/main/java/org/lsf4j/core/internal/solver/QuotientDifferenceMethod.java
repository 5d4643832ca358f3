package org.lsf4j.core.internal.solver;

import org.jspecify.annotations.Nullable;
import org.lsf4j.core.internal.TableCache;
import org.lsf4j.core.internal.Verdict;
import org.lsf4j.core.internal.chain.FoldedMatrices;
import org.lsf4j.core.internal.chain.Monic;
import org.lsf4j.core.internal.kernel.FloatPaperKernel;
import org.lsf4j.core.internal.kernel.Unit;
import org.lsf4j.core.internal.lattice.StabilityCheck;
import org.lsf4j.core.internal.simd.Batch;
import org.lsf4j.core.internal.simd.DoubleLanes;
import org.lsf4j.core.internal.simd.FloatLanes;
import org.lsf4j.core.internal.simd.Lanes;
import org.lsf4j.core.internal.simd.PaperLanes;
import org.lsf4j.core.internal.simd.Program;

/** Petrinović's method: the chain with a fixed count of steps, and nothing after it. */
public final class QuotientDifferenceMethod extends PublishedMethod {
  /** Past these limits {@code float} has too few digits for the polynomial that Q-D solves. */
  private static final int MAX_FLOAT_ORDER = FloatPaperKernel.UNROLLED;

  private static final double MIN_FLOAT_ALPHA = 0.5;
  private static final int MAX_FLOAT_STEPS = 32;

  /** Roots nearer than this in {@code float} are solved again in {@code double}. */
  private static final float FLOAT_GAP = 1e-3f;

  private static final TableCache<Program> PROGRAMS = new TableCache<>();

  private final int steps;
  private final double warp;
  private final float floatMargin;
  private final FoldedMatrices matrices;
  private final @Nullable FloatPaperKernel floatKernel;
  private final float[] floatMonic;

  public QuotientDifferenceMethod(int order, double alpha, int steps) {
    this(order, alpha, steps, FoldedMatrices.of(order, alpha));
  }

  private QuotientDifferenceMethod(int order, double alpha, int steps, FoldedMatrices matrices) {
    super(order, matrices);
    this.steps = steps;
    this.matrices = matrices;
    double c = (1 - alpha) / (1 + alpha);
    warp = 1 - c * c;
    floatMargin = StabilityCheck.floatMargin(order);
    floatMonic = new float[order + 1];
    boolean inFloat =
        order <= MAX_FLOAT_ORDER && alpha >= MIN_FLOAT_ALPHA && steps <= MAX_FLOAT_STEPS;
    floatKernel =
        inFloat
            ? FloatPaperKernel.forOrder(order, matrices.floatSum, matrices.floatDifference)
            : null;
  }

  @Override
  boolean search(double[] a) {
    kernel.estimate(a, steps, warp);
    return true;
  }

  @Override
  public Verdict find(float[] a, float[] out, boolean cosines) {
    if (floatKernel != null) {
      float[] monic = Monic.of(a, floatMonic);
      if (floatKernel.plainlyStable(monic, floatMargin)) {
        floatKernel.estimate(monic, steps, (float) warp);
        if (floatKernel.finish(out, cosines ? Unit.COSINE : Unit.MEDIUM_ANGLE, FLOAT_GAP)) {
          return Verdict.OK;
        }
      }
    }
    return super.find(a, out, cosines);
  }

  @Override
  boolean worksInFloat() {
    return floatKernel != null;
  }

  @Override
  @Nullable Batch makeBatch(boolean floats) {
    if (order > PaperLanes.MAX_ORDER) {
      return null;
    }
    Program program = PROGRAMS.get(() -> PaperLanes.read(order), order);
    return floats
        ? new PaperBatch(
            new FloatLanes(program).with(matrices), floatMargin, Unit.MEDIUM_ANGLE, FLOAT_GAP)
        : new PaperBatch(
            new DoubleLanes(program).with(matrices),
            StabilityCheck.doubleMargin(order),
            Unit.FINE_ANGLE,
            WIDE_GAP);
  }

  private final class PaperBatch extends Batch {
    private final double margin;
    private final int unit;
    private final double gap;

    PaperBatch(Lanes<?> lanes, double margin, int unit, double gap) {
      super(lanes);
      this.margin = margin;
      this.unit = unit;
      this.gap = gap;
    }

    @Override
    protected void attempt(Lanes<?> block) {
      PaperLanes.plainlyStable(block, margin);
      PaperLanes.estimate(block, steps, warp);
      PaperLanes.finish(block, unit, gap);
    }

    @Override
    protected boolean retry(Lanes<?> block) {
      return false;
    }
  }
}
