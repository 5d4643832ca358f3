package org.lsf4j.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.core.internal.Verdict;
import org.lsf4j.core.internal.solver.CheckedMethod;
import org.lsf4j.testvectors.Filters;
import org.lsf4j.testvectors.Oracle;

class RandomFiltersTest {
  static IntStream orders() {
    return IntStream.rangeClosed(1, LsfSolver.MAX_ORDER)
        .filter(order -> order <= 17 || order % 32 <= 1);
  }

  static IntStream otherOrders() {
    return IntStream.rangeClosed(1, LsfSolver.MAX_ORDER)
        .filter(order -> orders().noneMatch(quick -> quick == order));
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource("otherOrders")
  void norAtAnyOtherOrder(int order) {
    noSolverIsWrongInSilence(order);
  }

  @ParameterizedTest
  @MethodSource("orders")
  void noSolverIsWrongInSilence(int order) {
    Random random = new Random(order);
    LsfSolver exact = LsfSolver.exact(order);
    LsfSolver realtime = LsfSolver.realtime(order);
    LsfSolver qd = LsfSolver.quotientDifference(order, 1, 4);
    LsfSolver newton = LsfSolver.newton(order);
    LsfSolver grid = LsfSolver.gridSearch(order, 512, 16);
    for (int trial = 0; trial < 4 + 6000 / (order * order + 20); trial++) {
      double[] a = Filters.any(random, order);
      double[] lsf = new double[order];
      if (!Oracle.isStable(a)) {
        for (LsfSolver solver : List.of(exact, realtime, qd, newton, grid)) {
          assertThat(solver.solve(a, lsf)).isEqualTo(LsfStatus.UNSTABLE);
          assertThat(lsf).containsOnly(0);
        }
        continue;
      }
      double[] truth = Solvers.solved(exact, a);
      double tolerance = Oracle.tolerance(a, truth);
      assertThat(Lsf.check(truth)).isEqualTo(LsfStatus.OK);
      assertBracketed(a, truth, random.nextInt(order), tolerance);
      assertThat(Lsf.check(Solvers.solved(realtime, a))).isEqualTo(LsfStatus.OK);
      assertThat(qd.solve(a, lsf)).isIn(LsfStatus.OK, LsfStatus.ROOTS_MISSED);
      assertCloseOrMissed(newton, a, truth, 1e-7 + tolerance);
      assertCloseOrMissed(grid, a, truth, 1e-5 + tolerance);
    }
  }

  private static void assertBracketed(double[] a, double[] lsf, int index, double tolerance) {
    double gap =
        Math.min(
            index < 2 ? Math.PI : lsf[index] - lsf[index - 2],
            index + 2 >= lsf.length ? Math.PI : lsf[index + 2] - lsf[index]);
    assertThat(Oracle.brackets(a, index, lsf[index], Math.min(tolerance, gap / 2)))
        .as("LSF %d of %s", index, Arrays.toString(a))
        .isTrue();
  }

  private static void assertCloseOrMissed(
      LsfSolver solver, double[] a, double[] truth, double tolerance) {
    double[] lsf = new double[truth.length];
    LsfStatus status = solver.solve(a, lsf);
    if (status == LsfStatus.OK) {
      assertThat(Lsf.check(lsf)).isEqualTo(LsfStatus.OK);
      assertThat(lsf).as("%s", solver).containsExactly(truth, within(tolerance));
    } else {
      assertThat(status).isEqualTo(LsfStatus.ROOTS_MISSED);
      assertThat(lsf).containsOnly(0);
    }
  }

  /** The margin of the quick test in {@code float} is an estimate, which only this guards. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 6, 10, 13, 16})
  void floatVerdictsHoldAtTheEdgeOfStability(int order) {
    holdFloatVerdicts(order, 12_000 / (order * order));
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(ints = {6, 10, 13, 16})
  void soTheyDoOnManyMoreFilters(int order) {
    holdFloatVerdicts(order, 3000);
  }

  private static void holdFloatVerdicts(int order, int trials) {
    Random random = new Random(order);
    LsfSolver realtime = LsfSolver.realtime(order);
    LsfSolver qd = LsfSolver.quotientDifference(order, 0.6, 4);
    for (int trial = 0; trial < trials; trial++) {
      double radius = 1 + (random.nextDouble() - 0.5) * Math.pow(10, -3 - trial % 5);
      float[] a = Filters.narrow(Filters.withPoleAt(random, order, radius));
      boolean stable = Oracle.isStable(Filters.widen(a));
      assertThat(realtime.solve(a, new float[order]) == LsfStatus.OK).isEqualTo(stable);
      assertThat(qd.solve(a, new float[order]) != LsfStatus.UNSTABLE).isEqualTo(stable);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 10, 16, 33, 70})
  void cosinesAreRightOnEveryPath(int order) {
    Random random = new Random(order);
    CheckedMethod exact = CheckedMethod.exact(order);
    LsfSolver realtime = LsfSolver.realtime(order);
    int trials = 120;
    for (int trial = 0; trial < trials; trial++) {
      double[] a = Filters.withPoleAt(random, order, 1 - Math.pow(10, -1 - trial % 14));
      double[] truth = Arrays.stream(Solvers.exact(a)).map(Math::cos).toArray();
      double[] cosines = new double[order];
      assertThat(exact.find(a, cosines, true)).isEqualTo(Verdict.OK);
      assertThat(cosines).containsExactly(truth, within(1e-12));
      assertThat(realtime.solveCosines(a, cosines)).isEqualTo(LsfStatus.OK);
      assertThat(cosines).containsExactly(truth, within(1e-3));
    }
    assertThat(exact.retried()).isLessThan(trials);
    assertThat(exact.searched()).isPositive();
  }

  @Test
  void theOracleRejectsAShiftedFrequency() {
    double[] a = {1, -0.9, 0.5};
    double[] lsf = Solvers.exact(a);
    assertThat(Oracle.brackets(a, 1, lsf[1], 1e-12)).isTrue();
    assertThat(Oracle.brackets(a, 1, lsf[1] + 3e-12, 1e-12)).isFalse();
  }
}
