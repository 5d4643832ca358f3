package org.lsf4j.core.internal.solver;

import org.lsf4j.core.internal.chain.FoldedMatrices;

/** A method that walks along the two series, one root after another. */
abstract class BaselineMethod extends PublishedMethod {
  private final double[][] halves = {kernel.sumSeries, kernel.differenceSeries};
  private final double[] roots;

  BaselineMethod(int order) {
    super(order, FoldedMatrices.NONE);
    roots = new double[order];
    halves[0][0] = 1;
    halves[1][0] = 1;
  }

  /**
   * Searches the sum and the difference series.
   *
   * @param y receives 2 cos w for each LSF
   * @return false if a root was missed
   */
  abstract boolean search(double[][] series, double[] y);

  @Override
  final boolean search(double[] a) {
    kernel.halve(a);
    boolean found = search(halves, roots);
    for (int k = 0; k < order; k++) {
      (k % 2 == 0 ? kernel.sumRoots : kernel.differenceRoots)[k / 2] = roots[k];
    }
    return found;
  }
}
