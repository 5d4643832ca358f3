package org.lsf4j.core.internal.solver;

import org.lsf4j.core.internal.Verdict;
import org.lsf4j.core.internal.chain.FoldedMatrices;
import org.lsf4j.core.internal.chain.Monic;
import org.lsf4j.core.internal.kernel.PaperKernel;
import org.lsf4j.core.internal.kernel.Unit;
import org.lsf4j.core.internal.lattice.StabilityCheck;
import org.lsf4j.core.internal.lattice.StepDown;
import org.lsf4j.core.internal.math.Spacing;

/**
 * A method with no proof of its own: a stability test, a search, then a check of the roots' order.
 */
abstract class PublishedMethod extends Method {
  /** Roots this far apart in y stay in order as angles, even in {@code float}. */
  static final double WIDE_GAP = 4e-6;

  final PaperKernel kernel;
  private final StabilityCheck stability;
  private final double[] monic;

  PublishedMethod(int order, FoldedMatrices matrices) {
    super(order);
    kernel = PaperKernel.forOrder(order, matrices.sum, matrices.difference);
    stability = new StabilityCheck(order, kernel, new StepDown(order));
    monic = new double[order + 1];
  }

  /** Leaves the roots of a monic filter in the kernel, or returns false if one was missed. */
  abstract boolean search(double[] a);

  @Override
  public final Verdict find(double[] a, double[] out, boolean cosines) {
    Verdict verdict = stability.run(a);
    if (verdict != Verdict.OK) {
      return verdict;
    }
    if (!search(Monic.of(a, monic))) {
      return Verdict.ROOTS_MISSED;
    }
    if (kernel.finish(out, cosines ? Unit.COSINE : Unit.FINE_ANGLE, WIDE_GAP)) {
      return Verdict.OK;
    }
    return finishCloseRoots(out, cosines);
  }

  private Verdict finishCloseRoots(double[] out, boolean cosines) {
    if (!kernel.finish(out, cosines ? Unit.COSINE : Unit.FINE_ANGLE, Double.MIN_NORMAL)) {
      return Verdict.ROOTS_MISSED;
    }
    if (!cosines) {
      Spacing.separate(out);
    }
    return Verdict.OK;
  }
}
