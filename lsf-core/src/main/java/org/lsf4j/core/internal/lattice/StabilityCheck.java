package org.lsf4j.core.internal.lattice;

import org.lsf4j.core.internal.Verdict;
import org.lsf4j.core.internal.chain.FoldedMatrices;
import org.lsf4j.core.internal.chain.Monic;
import org.lsf4j.core.internal.kernel.PaperKernel;

/** Tests stability: in plain {@code double} if that settles it, and otherwise in 32 digits. */
public final class StabilityCheck {
  private final PaperKernel kernel;
  private final StepDown stepDown;
  private final double[] monic;
  private final double margin;

  public StabilityCheck(int order, StepDown stepDown) {
    this(
        order,
        PaperKernel.forOrder(order, FoldedMatrices.NONE.sum, FoldedMatrices.NONE.difference),
        stepDown);
  }

  public StabilityCheck(int order, PaperKernel kernel, StepDown stepDown) {
    this.kernel = kernel;
    this.stepDown = stepDown;
    monic = new double[order + 1];
    margin = doubleMargin(order);
  }

  /**
   * Returns the safety margin of the quick test: 16 roundings a stage, which is four times the
   * worst case.
   */
  public static double doubleMargin(int order) {
    return Math.scalb(16 * 0x1p-53 * order, 2 * order);
  }

  /**
   * Returns the same for {@code float}. The worst case would turn away a tenth of speech, so this
   * is an estimate, which the tests hold against filters on either side of the edge of stability.
   */
  public static float floatMargin(int order) {
    return Math.scalb(4 * 0x1p-24f, 2 * order);
  }

  public Verdict run(double[] a) {
    return kernel.plainlyStable(Monic.of(a, monic), margin) ? Verdict.OK : stepDown.run(a);
  }
}
