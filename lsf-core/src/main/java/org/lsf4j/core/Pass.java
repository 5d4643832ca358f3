package org.lsf4j.core;

/**
 * A fixed amount of work on one frame that either proves its answer or says that it could not.
 *
 * <p>{@link LoopPass} is the reference and explains the method. The generated kernels and {@link
 * Lanes} do the same operations in the same order, so they give the same bits.
 */
interface Pass {
  /**
   * Runs the pass.
   *
   * @param a a filter with a[0] = 1
   * @param y receives 2 cos w for each LSF; holds nothing of use unless the result is true
   * @return whether the filter is proven stable and each root proven to be in its place
   */
  boolean run(double[] a, Schedule schedule, double[] y);
}
