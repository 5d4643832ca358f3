package org.lsf4j.core.internal.solver;

import org.lsf4j.core.internal.Verdict;
import org.lsf4j.core.internal.lattice.PhaseSearch;
import org.lsf4j.core.internal.lattice.StepDown;
import org.lsf4j.core.internal.math.Cosine;

/** The search that cannot miss, alone. It is slow, but loads no kernel. */
public final class LatticeMethod extends Method {
  private final StepDown stepDown;
  private final PhaseSearch search;

  public LatticeMethod(int order) {
    super(order);
    stepDown = new StepDown(order);
    search = new PhaseSearch(order);
  }

  @Override
  public Verdict find(double[] a, double[] out, boolean cosines) {
    Verdict verdict = stepDown.run(a);
    if (verdict == Verdict.OK) {
      search.run(stepDown.onePlusK, stepDown.oneMinusK, out);
      if (cosines) {
        Cosine.replaceAll(out);
      }
    }
    return verdict;
  }
}
