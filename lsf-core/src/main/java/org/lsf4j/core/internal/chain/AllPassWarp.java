package org.lsf4j.core.internal.chain;

import java.math.BigInteger;

/**
 * The substitution of N/D = (-alpha + 1/Z) / (1 - alpha/Z) for 1/z, equations (15) to (22) of the
 * paper. It crowds the roots towards angle 0, where their ratios are wider and Q-D converges
 * sooner. With alpha = m/d everything is an integer, up to a common factor.
 */
final class AllPassWarp {
  private AllPassWarp() {}

  /** Returns, for each k up to n, the warped half of the polynomial whose half is 1 at k alone. */
  static BigInteger[][] images(int n, BigInteger m, BigInteger d) {
    BigInteger[] term = {BigInteger.ONE};
    for (int i = 0; i < 2 * n; i++) {
      term = times(term, d, m.negate());
    }
    BigInteger[][] images = new BigInteger[n + 1][n + 1];
    for (int k = 0; k <= n; k++) {
      // term is N^k D^(2n-k). Read backwards it is its partner N^(2n-k) D^k.
      for (int i = 0; i <= n; i++) {
        images[k][i] = k == n ? term[i] : term[i].add(term[2 * n - i]);
      }
      if (k < n) {
        term = times(over(term, d, m.negate()), m.negate(), d);
      }
    }
    return images;
  }

  /** Multiplies by c0 + c1/Z. */
  private static BigInteger[] times(BigInteger[] f, BigInteger c0, BigInteger c1) {
    BigInteger[] product = new BigInteger[f.length + 1];
    product[0] = BigInteger.ZERO;
    for (int i = 0; i < f.length; i++) {
      product[i] = product[i].add(f[i].multiply(c0));
      product[i + 1] = f[i].multiply(c1);
    }
    return product;
  }

  /** Divides by c0 + c1/Z, which must be a factor. */
  private static BigInteger[] over(BigInteger[] f, BigInteger c0, BigInteger c1) {
    BigInteger[] quotient = new BigInteger[f.length - 1];
    BigInteger previous = BigInteger.ZERO;
    for (int i = 0; i < quotient.length; i++) {
      previous = f[i].subtract(previous.multiply(c1)).divide(c0);
      quotient[i] = previous;
    }
    return quotient;
  }
}
