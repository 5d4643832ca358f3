package org.lsf4j.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.testvectors.Filters;
import org.lsf4j.testvectors.Recording;

class PapersMethodTest {
  @ParameterizedTest
  @CsvSource({
    "2, 0.6, 1",
    "4, 0, 9",
    "10, 0.6, 1",
    "10, 0.6, 4",
    "10, 0.25, 7",
    "12, 0.99, 3",
    "16, 0.6, 8",
    "24, 0.8, 12",
    "28, 0.9, 20"
  })
  void qdIsThePapersIterationToRounding(int order, double alpha, int steps) {
    Random random = new Random(order);
    List<double[]> filters = new ArrayList<>(Recording.RUSSIAN.filters(order, 5000));
    Stream.generate(
            () -> Filters.withReflections(random, order, Math.min(0.9, 2 / Math.sqrt(order))))
        .limit(50)
        .forEach(filters::add);
    PapersEquations paper = new PapersEquations(order, alpha);
    LsfSolver solver = LsfSolver.quotientDifference(order, alpha, steps);
    int ordered = 0;
    for (double[] a : filters) {
      double[] expected = paper.solve(a, steps);
      double[] lsf = new double[order];
      if (Lsf.check(expected) == LsfStatus.OK) {
        assertThat(Solvers.solved(solver, a)).containsExactly(expected, within(1e-9));
        ordered++;
      } else {
        assertThat(solver.solve(a, lsf)).isEqualTo(LsfStatus.ROOTS_MISSED);
        assertThat(lsf).containsOnly(0);
      }
    }
    assertThat(ordered).isGreaterThan(10);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 10, 12})
  void floatChangesNoStatusAndMovesTheEstimatesLittle(int order) {
    Random random = new Random(order);
    LsfSolver solver = LsfSolver.quotientDifference(order, 0.6, 4);
    Recording.ITALIAN.filters(order, 100).forEach(a -> assertCloseInFloat(solver, a, 1e-4));
    for (int trial = 0; trial < 5000; trial++) {
      assertCloseInFloat(solver, Filters.any(random, order), 1e-3);
    }
  }

  private static void assertCloseInFloat(LsfSolver solver, double[] a, double tolerance) {
    double[] wide = new double[solver.order()];
    float[] narrow = new float[solver.order()];
    assertThat(solver.solve(Filters.narrow(a), narrow))
        .isEqualTo(solver.solve(Filters.widen(Filters.narrow(a)), wide));
    assertThat(Filters.widen(narrow)).containsExactly(wide, within(tolerance));
  }
}
