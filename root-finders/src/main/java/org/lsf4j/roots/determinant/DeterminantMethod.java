package org.lsf4j.roots.determinant;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.HasZeros;
import org.lsf4j.roots.Iteration;
import org.lsf4j.roots.MatrixPolynomial;
import org.lsf4j.roots.Zeros;
import org.lsf4j.roots.internal.Numbers;
import org.lsf4j.roots.internal.search.Search;

/** Iterations on det A(z) that never expand it, with implicit deflation. */
public enum DeterminantMethod {
  /** Order 1.84, from values of the determinant alone. */
  MULLER,
  /** Order 2. */
  NEWTON,
  /** Order 3, and the surest from afar. */
  LAGUERRE;

  /**
   * {@return eigenvalues, found one by one; multiple ones come to about half the digits}
   *
   * @param a the problem
   * @param wanted how many, up to {@link MatrixPolynomial#zeroCount}; fewer are finite if the
   *     leading matrix is singular, and the rest are reported missing
   * @param start the first guess
   */
  public Zeros eigenvalues(MatrixPolynomial a, int wanted, Complex start) {
    Numbers.require(wanted >= 0 && wanted <= a.zeroCount(), "there are not so many eigenvalues");
    return Search.oneByOne(found -> iteration(a, found), wanted, start);
  }

  /** Muller's iteration remembers its last points, so each instance serves one search at a time. */
  Iteration iteration(MatrixPolynomial a, List<Complex> found) {
    HasZeros rest = a.without(found);
    int degree = a.zeroCount() - found.size();
    return new Iteration(
        a,
        switch (this) {
          case MULLER ->
              new Muller(
                  z -> found.stream().map(z::subtract).reduce(a.determinant(z), Complex::divide));
          case NEWTON -> z -> z.subtract(Complex.ONE.divide(rest.powerSums(z, 1)[0]));
          case LAGUERRE -> z -> z.subtract(laguerre(rest.powerSums(z, 2), degree));
        });
  }

  private static Complex laguerre(Complex[] s, int n) {
    Complex root = s[1].multiply(n).subtract(s[0].multiply(s[0])).multiply(n - 1).sqrt();
    return Numbers.real(n).divide(Numbers.larger(s[0], root));
  }
}
