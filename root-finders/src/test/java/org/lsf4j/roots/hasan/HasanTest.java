package org.lsf4j.roots.hasan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lsf4j.roots.Examples.DOUBLE;
import static org.lsf4j.roots.Examples.SIMPLE;
import static org.lsf4j.roots.Examples.assertIterates;
import static org.lsf4j.roots.Examples.assertOrder;
import static org.lsf4j.roots.Examples.assertSameZeros;
import static org.lsf4j.roots.Examples.matrix;
import static org.lsf4j.roots.Examples.real;
import static org.lsf4j.roots.Examples.reals;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.roots.AnalyticFunction;
import org.lsf4j.roots.Examples;
import org.lsf4j.roots.Iteration;
import org.lsf4j.roots.MatrixPolynomial;
import org.lsf4j.roots.Polynomial;
import org.lsf4j.testvectors.Json;

class HasanTest {
  private static final AnalyticFunction ONE = Polynomial.of(1);
  private static final Json EXAMPLE = Examples.of("hasan", "symmetric-10x10");
  private static final Complex[][] MATRIX = matrix(EXAMPLE.get("input", "matrix").matrix());

  /** Both are singular. The second is symmetric. */
  private static final Complex[][] GENERAL =
      matrix(new double[][] {{1, 2, 0}, {0.5, 1, 0}, {0.3, 1, -3}});

  private static final Complex[][] SYMMETRIC =
      matrix(new double[][] {{1, -1, 0}, {-1, 3, -2}, {0, -2, 2}});

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void functionIterationsHaveTheirOrders(int r) {
    assertOrder(r + 1, FixedPoints.rational(SIMPLE, ONE, r));
    assertOrder(r + 1, FixedPoints.rational(DOUBLE, DOUBLE.derivative(), r));
    assertOrder(1, FixedPoints.rational(DOUBLE, ONE, r));
    assertOrder(r + 1, FixedPoints.radical(SIMPLE, ONE, r + 1, r - 1));
    assertOrder(3, FixedPoints.bent(SIMPLE, List.of(FixedPoints.Bend.values()).get(r - 2)));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void matrixIterationsHaveTheirOrders(int r) {
    MatrixPolynomial a = MatrixPolynomial.pencil(GENERAL);
    assertOrder(2, TraceIterations.radical(a, 1));
    assertOrder(r, TraceIterations.rational(a, r));
    assertOrder(r, TraceIterations.rational(DOUBLE, r));
    assertOrder(r + 1, TraceIterations.radical(a, r));
    assertOrder(1, TraceIterations.radical(DOUBLE, r));
    assertOrder(2, TraceIterations.mixed(DOUBLE, r));
    VectorIterations vectors = new VectorIterations(GENERAL, r);
    assertOrder(r, vectors.bilinear(reals(1, 0, 0), reals(0, 1, 0)));
    assertOrder(r, vectors.algorithm1(reals(1, 3, 1), reals(1, 1, 2)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void algorithm2GainsFromSymmetry(int r) {
    assertOrder(r + 1, e -> errorAfter(GENERAL, r, e, reals(1 + e, -2, e)), 0.01);
    assertOrder(
        2 * r + 1, e -> Math.sqrt(errorAfter(SYMMETRIC, r, e * e, reals(1 + e, 1, 1))), 0.1);
  }

  private static double errorAfter(Complex[][] a, int r, double value, List<Complex> vector) {
    return new VectorIterations(a, r)
        .algorithm2Step(new VectorIterations.Eigenpair(real(value), vector))
        .value()
        .abs();
  }

  @Test
  void theSineIterationHasOrderFive() {
    AnalyticFunction sine =
        (z, count) ->
            Arrays.copyOf(
                new Complex[] {z.sin(), z.cos(), z.sin().divide(-2), z.cos().divide(-6)}, count);
    Iteration iteration = TraceIterations.radical(sine, 3);
    assertThat(iteration.step(real(0.5)).real())
        .isCloseTo(0.5 - Math.sin(0.5) / Math.cbrt(Math.cos(0.5)), within(1e-15));
    assertOrder(5, e -> iteration.step(real(e)).abs(), 0.1);
  }

  @Test
  void theSquareRootIterates() {
    assertIterates(
        FixedPoints.rational(Polynomial.of(1, 0, -2), Polynomial.of(1, 0, 2), 2),
        1,
        Examples.of("hasan", "eq11-square-root").get("verified", "iterates"));
  }

  @Test
  void theTenEigenvalues() {
    List<Complex> expected = reals(EXAMPLE.get("verified", "eigenvalues").numbers());
    assertSameZeros(TraceIterations.eigenvalues(MATRIX, real(9)).found(), expected, 1e-11);
    List<Complex> ones = Collections.nCopies(10, Complex.ONE);
    Complex value =
        new VectorIterations(MATRIX, 2)
            .algorithm2(new VectorIterations.Eigenpair(real(8), ones))
            .orElseThrow()
            .value();
    assertSameZeros(List.of(value), expected.subList(9, 10), 1e-11);
  }

  @Test
  void algorithm3FindsTheTwoSmallest() {
    Complex[][] small = new VectorIterations(MATRIX, 1).algorithm3(2).orElseThrow();
    assertSameZeros(
        TraceIterations.eigenvalues(small, real(2)).found(),
        reals(EXAMPLE.get("verified", "smallestTwo").numbers()),
        1e-11);
  }
}
