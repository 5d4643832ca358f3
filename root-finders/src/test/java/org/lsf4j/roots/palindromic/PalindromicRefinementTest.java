package org.lsf4j.roots.palindromic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lsf4j.roots.Examples.assertOrder;
import static org.lsf4j.roots.Examples.assertSameZeros;
import static org.lsf4j.roots.Examples.matrix;
import static org.lsf4j.roots.Examples.randomZeros;
import static org.lsf4j.roots.Examples.real;
import static org.lsf4j.roots.Examples.roots;

import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.roots.Examples;
import org.lsf4j.roots.HasZeros;
import org.lsf4j.roots.MatrixPolynomial;
import org.lsf4j.roots.Polynomial;
import org.lsf4j.roots.determinant.DeterminantMethod;
import org.lsf4j.roots.internal.Matrix;
import org.lsf4j.testvectors.Json;

class PalindromicRefinementTest {
  private static List<QuadraticFactor> refine(HasZeros p, List<Complex> zeros, double noise) {
    Random random = new Random(7);
    List<Complex> rough =
        zeros.stream()
            .map(z -> z.multiply(randomZeros(random, 1).get(0).multiply(noise).add(1)))
            .toList();
    return PalindromicRefinement.refine(p, QuadraticFactor.pair(rough)).orElseThrow();
  }

  private static List<Complex> zeros(List<QuadraticFactor> factors) {
    return factors.stream().flatMap(factor -> factor.zeros().stream()).toList();
  }

  private static MatrixPolynomial quadratic(Matrix p0, Matrix p1, Matrix p2) {
    return MatrixPolynomial.of(List.of(p0.toArray(), p1.toArray(), p2.toArray()));
  }

  private static Matrix kronecker(Matrix a, Matrix b) {
    int n = b.rows();
    return Matrix.generate(
        a.rows() * n, a.rows() * n, (i, j) -> a.get(i / n, j / n).multiply(b.get(i % n, j % n)));
  }

  @Test
  void theDelayEquationWithItsDoubleEigenvalue() {
    Json example = Examples.of("brugiapagliaGemignani", "delay-equation");
    Matrix a0 = Matrix.of(matrix(example.get("input", "A0").matrix()));
    Matrix a1 = Matrix.of(matrix(example.get("input", "A1").matrix()));
    Matrix one = Matrix.identity(2);
    List<Complex> roots = roots(example);
    for (HasZeros p :
        List.of(
            quadratic(
                kronecker(a1, one),
                kronecker(one, a0).plus(kronecker(a0, one)),
                kronecker(one, a1)),
            Polynomial.of(example.get("verified", "poly").numbers()))) {
      assertSameZeros(zeros(refine(p, roots, 1e-3)), roots, 1e-6);
    }
  }

  @Test
  void theToeplitzExample() {
    Matrix t = Matrix.generate(6, 6, (i, j) -> Math.abs(i - j) == 1 ? Complex.I : Complex.ZERO);
    List<Complex> roots = roots(Examples.of("brugiapagliaGemignani", "toeplitz"));
    MatrixPolynomial p = quadratic(t, Matrix.identity(6).times(real(3)), t.adjoint());
    assertSameZeros(zeros(refine(p, roots, 1e-3)), roots, 1e-12);
  }

  @Tag("long")
  @Test
  void allEightyEigenvaluesOfFiedlerMolerLieOnTheCircle() {
    Matrix c =
        Matrix.generate(
            40,
            40,
            (i, j) ->
                Complex.ofCartesian(Math.abs(i - j), i.equals(j) ? i + 1 : Math.min(i, j) - 1));
    MatrixPolynomial p = quadratic(c, c.times(Complex.ZERO), c.adjoint());
    List<Complex> starts = DeterminantMethod.LAGUERRE.eigenvalues(p, 80, Complex.ofCis(1)).found();
    assertThat(refine(p, starts, 1e-8)).hasSize(40).allMatch(QuadraticFactor::isOnCircle);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.4, 1.7})
  void theOrderIsTwoOnAndOffTheCircle(double psi) {
    List<QuadraticFactor> truth =
        List.of(new QuadraticFactor(0.7, psi), new QuadraticFactor(-2, 0.8));
    Polynomial p = Polynomial.withZeros(zeros(truth));
    assertOrder(
        2,
        e -> {
          QuadraticFactor next =
              PalindromicRefinement.step(
                  p,
                  List.of(
                      new QuadraticFactor(0.7 + e, psi - e), new QuadraticFactor(e - 2, 0.8 + e)),
                  0);
          return Math.hypot(next.theta() - 0.7, next.psi() - psi);
        },
        1e-3);
  }
}
