package org.lsf4j.roots.internal.polynomial;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.MatrixPolynomial;
import org.lsf4j.roots.Polynomial;
import org.lsf4j.roots.internal.Matrix;
import org.lsf4j.roots.internal.Numbers;
import org.lsf4j.roots.internal.search.Search;
import org.lsf4j.roots.palindromic.PalindromicRefinement;
import org.lsf4j.roots.palindromic.QuadraticFactor;
import org.lsf4j.roots.simultaneous.SimultaneousMethod;

/** A polynomial with no zero at the origin, put as the problem that each family solves. */
public final class ProblemForms {
  private ProblemForms() {}

  /** Returns a companion matrix. The subdiagonal holds the zeros' mean size, which balances it. */
  public static Complex[][] companion(Polynomial f) {
    int n = f.degree();
    double radius = Search.meanRadius(f);
    Polynomial monic = f.monic();
    return Matrix.generate(
            n,
            n,
            (i, j) ->
                i == 0
                    ? monic.coefficient(n - 1 - j).divide(-Math.pow(radius, j))
                    : Numbers.real(i == j + 1 ? radius : 0))
        .toArray();
  }

  public static MatrixPolynomial oneByOne(Polynomial f) {
    return MatrixPolynomial.of(
        IntStream.rangeClosed(0, f.degree())
            .mapToObj(k -> new Complex[][] {{f.coefficient(k)}})
            .toList());
  }

  /**
   * The method only refines. As in its paper another supplies the starts, here Weierstrass'
   * iteration.
   */
  public static List<Complex> palindromicZeros(Polynomial f) {
    int n = f.degree();
    Complex turn = f.coefficient(0).divide(f.coefficient(n).conj());
    Numbers.require(
        n % 2 == 0
            && IntStream.rangeClosed(0, n)
                .allMatch(
                    k ->
                        f.coefficient(k).subtract(turn.multiply(f.coefficient(n - k).conj())).abs()
                            <= 1e-14 * f.coefficient(k).abs()),
        "this method needs an even degree and coefficients that read the same backwards");
    List<Complex> starts = SimultaneousMethod.weierstrass().estimates(f);
    return PalindromicRefinement.refine(f, QuadraticFactor.pair(starts)).orElse(List.of()).stream()
        .flatMap(factor -> factor.zeros().stream())
        .toList();
  }
}
