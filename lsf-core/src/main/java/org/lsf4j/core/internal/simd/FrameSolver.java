package org.lsf4j.core.internal.simd;

import org.lsf4j.core.internal.Verdict;

/** Solves one frame whose lengths are known to fit. The output is written only if it is OK. */
public interface FrameSolver {
  Verdict find(double[] a, double[] out, boolean cosines);

  Verdict find(float[] a, float[] out, boolean cosines);
}
