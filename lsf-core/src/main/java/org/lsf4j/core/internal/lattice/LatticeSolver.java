package org.lsf4j.core.internal.lattice;

import org.lsf4j.core.internal.Verdict;
import org.lsf4j.core.internal.math.Cosine;

/**
 * The search that cannot miss, for any order up to a given one. It is slow, but loads no kernel.
 */
public final class LatticeSolver {
  private final StepDown stepDown;
  private final PhaseSearch search = new PhaseSearch();

  public LatticeSolver(int mostOrder) {
    stepDown = new StepDown(mostOrder);
  }

  /** Settles whether a filter is stable, and if it is, makes ready to {@link #find} its LSFs. */
  public Verdict test(double[] a, int order) {
    return stepDown.run(a, order);
  }

  /**
   * Finds the LSFs of the filter that has just been found stable.
   *
   * @param out in: guesses at 2 cos w, or NaN; out: the LSFs or their cosines
   */
  public void find(int order, double[] out, boolean cosines) {
    search.runFromGuesses(stepDown.onePlusK, stepDown.oneMinusK, order, out);
    if (cosines) {
      Cosine.replace(out, order);
    }
  }
}
