package org.lsf4j.roots.internal.proof;

import java.util.BitSet;
import java.util.List;
import org.lsf4j.roots.internal.exact.Dyadic;
import org.lsf4j.roots.internal.exact.ExactPolynomial;

/**
 * Gerschgorin's theorem for polynomials. Give each of n distinct estimates z a disc of radius n
 * |W|, where W is f(z) over the leading coefficient and the distances to all the others. Then k
 * discs that hang together and touch no other hold exactly k zeros.
 *
 * <p>So if every disc is tiny, each estimate has a zero of its own within the length of a chain of
 * all the discs, and no zero is left over.
 */
final class Inclusion {
  /**
   * When every disc passes, each estimate lies within 2^-BITS times its modulus of its own zero.
   */
  static final int BITS = 64;

  private Inclusion() {}

  /**
   * Returns which discs are too wide. The values and distances are exact; only their logarithms are
   * rounded.
   */
  static BitSet tooWide(ExactPolynomial f, List<Dyadic> estimates) {
    int n = f.degree();
    // A chain has n diameters of 2 n |W|, and one more bit covers all rounding.
    double logChain = Dyadic.of(4.0 * n * n).log2();
    BitSet wide = new BitSet();
    for (int i = 0; i < n; i++) {
      Dyadic z = estimates.get(i);
      double logCorrection = f.value(z).log2() - f.leading().log2();
      for (int j = 0; j < n; j++) {
        logCorrection -= j == i ? 0 : z.subtract(estimates.get(j)).log2();
      }
      wide.set(i, !(logCorrection + logChain < z.log2() - BITS));
    }
    return wide;
  }
}
