package org.lsf4j.core.internal.chain;

import java.math.BigInteger;

/**
 * The substitution x = 1 - cos w, equations (30) to (32) of the paper. It makes every root
 * positive, as Q-D needs.
 */
final class Taylor {
  private Taylor() {}

  /** Turns ascending powers of cos w into ascending powers of x, exactly. */
  static BigInteger[] aboutOne(BigInteger[] powers) {
    BigInteger[] b = powers.clone();
    int n = b.length - 1;
    for (int pass = 0; pass < n; pass++) {
      for (int k = n - 1; k >= pass; k--) {
        b[k] = b[k].add(b[k + 1]);
      }
    }
    for (int k = 1; k <= n; k += 2) {
      b[k] = b[k].negate();
    }
    return b;
  }
}
