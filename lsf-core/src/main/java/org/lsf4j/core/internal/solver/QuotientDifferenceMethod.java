package org.lsf4j.core.internal.solver;

import org.jspecify.annotations.Nullable;
import org.lsf4j.core.internal.Verdict;
import org.lsf4j.core.internal.chain.FoldedMatrix;
import org.lsf4j.core.internal.chain.Monic;
import org.lsf4j.core.internal.chain.Unit;
import org.lsf4j.core.internal.kernel.FloatPaperKernel;
import org.lsf4j.core.internal.lattice.StabilityTest;
import org.lsf4j.core.internal.math.Numbers;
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

  private final int steps;
  private final double warp;
  private final float floatDoubt;
  private final @Nullable FloatPaperKernel floatKernel;
  private final @Nullable Batch batch;
  private final @Nullable Batch floatBatch;
  private final float[] floatMonic;

  public QuotientDifferenceMethod(int order, double alpha, int steps) {
    super(order);
    this.steps = steps;
    double c = (1 - alpha) / (1 + alpha);
    warp = 1 - c * c;
    floatDoubt = StabilityTest.floatDoubt(order);
    floatMonic = new float[order + 1];
    FoldedMatrix.fill(order, alpha, kernel.sumMatrix, kernel.differenceMatrix);
    boolean inFloat =
        order <= MAX_FLOAT_ORDER && alpha >= MIN_FLOAT_ALPHA && steps <= MAX_FLOAT_STEPS;
    floatKernel = inFloat ? FloatPaperKernel.forOrder(order) : null;
    if (floatKernel != null) {
      Numbers.narrow(kernel.sumMatrix, floatKernel.sumMatrix);
      Numbers.narrow(kernel.differenceMatrix, floatKernel.differenceMatrix);
    }
    if (order > PaperLanes.MAX_ORDER) {
      batch = null;
      floatBatch = null;
    } else {
      Program program = PaperLanes.program(order).with(kernel.sumMatrix, kernel.differenceMatrix);
      batch =
          new PaperBatch(
              new DoubleLanes(program), StabilityTest.doubleDoubt(order), Unit.FINE, WIDE_GAP);
      floatBatch =
          inFloat
              ? new PaperBatch(new FloatLanes(program), floatDoubt, Unit.MEDIUM, FLOAT_GAP)
              : batch;
    }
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
      if (floatKernel.plainlyStable(monic, floatDoubt)) {
        floatKernel.estimate(monic, steps, (float) warp);
        if (floatKernel.finish(out, cosines ? Unit.COSINES : Unit.MEDIUM, FLOAT_GAP)) {
          return Verdict.OK;
        }
      }
    }
    return super.find(a, out, cosines);
  }

  @Override
  @Nullable Batch batch(boolean floats) {
    return floats ? floatBatch : batch;
  }

  private final class PaperBatch extends Batch {
    private final double doubt;
    private final int unit;
    private final double gap;

    PaperBatch(Lanes lanes, double doubt, int unit, double gap) {
      super(lanes);
      this.doubt = doubt;
      this.unit = unit;
      this.gap = gap;
    }

    @Override
    protected void attempt(Lanes block) {
      PaperLanes.plainlyStable(block, doubt);
      PaperLanes.estimate(block, steps, warp);
      PaperLanes.finish(block, unit, gap);
    }

    @Override
    protected boolean retry(Lanes block) {
      return false;
    }
  }
}
