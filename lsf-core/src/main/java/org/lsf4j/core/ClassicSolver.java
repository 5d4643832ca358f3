package org.lsf4j.core;

/** A published method: a stability test, a search for the roots, then a check of their order. */
abstract class ClassicSolver extends AbstractSolver {
  private final StepDown stepDown;
  private final double[] monic;
  private final double[][] halves;
  private final double[] roots;

  ClassicSolver(int order) {
    super(order);
    stepDown = new StepDown(order);
    monic = new double[order + 1];
    halves = SumAndDifference.allocate(order);
    roots = new double[order];
  }

  /**
   * Searches the halves from {@link SumAndDifference}.
   *
   * @param y receives 2 cos w for each LSF
   * @return false if a root was missed
   */
  abstract boolean search(double[][] halves, double[] y);

  @Override
  final LsfStatus find(double[] a, double[] out, Output output) {
    LsfStatus status = stepDown.test(a);
    if (status != LsfStatus.OK) {
      return status;
    }
    SumAndDifference.split(SumAndDifference.monic(a, monic), halves);
    if (!search(halves, roots) || !descending(roots)) {
      return LsfStatus.ROOTS_MISSED;
    }
    Angles.write(roots, out, output, true);
    if (output == Output.RADIANS) {
      Values.separate(out);
    }
    return LsfStatus.OK;
  }

  private static boolean descending(double[] y) {
    double previous = 2;
    for (double root : y) {
      if (!(root < previous)) {
        return false;
      }
      previous = root;
    }
    return previous > -2;
  }
}
