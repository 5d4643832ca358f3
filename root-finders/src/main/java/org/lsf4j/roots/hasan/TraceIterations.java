package org.lsf4j.roots.hasan;

import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.HasZeros;
import org.lsf4j.roots.Iteration;
import org.lsf4j.roots.MatrixPolynomial;
import org.lsf4j.roots.Zeros;
import org.lsf4j.roots.internal.Numbers;
import org.lsf4j.roots.internal.search.Search;

/**
 * Iterations on t[r] = trace (wI - A)^-r. Give them {@link MatrixPolynomial#pencil} for the
 * eigenvalues of A. The traces are power sums, so a function will do as well.
 */
public final class TraceIterations {
  private TraceIterations() {}

  /**
   * {@return w - t[r-1] / t[r], (15) and (16), of order r at any multiplicity}
   *
   * @param a the problem
   * @param r 2 to 16
   */
  public static Iteration rational(HasZeros a, int r) {
    Numbers.requireOrder(r, 2);
    return on(a, r, t -> t[r - 2].divide(t[r - 1]));
  }

  /**
   * {@return w - t[r]^(-1/r), (19), of order r + 1 at a simple zero}
   *
   * @param a the problem
   * @param r 1 to 16; 1 is Newton's method, (14)
   */
  public static Iteration radical(HasZeros a, int r) {
    Numbers.requireOrder(r, 1);
    return on(a, r, t -> Numbers.rootNearest(Complex.ONE.divide(t[r - 1]), r, t[0].conj()));
  }

  /**
   * {@return w - (t[1] / t[r])^(1/(r-1)), (20), of order 2 at any multiplicity}
   *
   * @param a the problem
   * @param r 2 to 16
   */
  public static Iteration mixed(HasZeros a, int r) {
    Numbers.requireOrder(r, 2);
    return on(a, r, t -> Numbers.rootNearest(t[0].divide(t[r - 1]), r - 1, t[0].conj()));
  }

  /**
   * {@return the eigenvalues, by {@link #radical} with r = 2 and implicit deflation}
   *
   * @param a a square matrix, as rows
   * @param start the first guess; above the largest if all are real
   */
  public static Zeros eigenvalues(Complex[][] a, Complex start) {
    MatrixPolynomial pencil = MatrixPolynomial.pencil(a);
    return Search.oneByOne(found -> radical(pencil.without(found), 2), a.length, start);
  }

  private static Iteration on(HasZeros a, int r, Function<Complex[], Complex> correction) {
    return new Iteration(a, w -> w.subtract(correction.apply(a.powerSums(w, r))));
  }
}
