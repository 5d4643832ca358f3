package org.lsf4j.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lsf4j.testvectors.Filters;
import org.lsf4j.testvectors.Recording;

class SolverContractTest {
  private static final double[] FILTER = Recording.RUSSIAN.filters(10, 20_000).get(3);

  static List<LsfSolver> solvers() {
    LsfSolver inner = LsfSolver.exact(10);
    LsfSolver usersOwn =
        new LsfSolver() {
          @Override
          public int order() {
            return 10;
          }

          @Override
          public LsfStatus solve(double[] a, double[] lsf) {
            return inner.solve(a, lsf);
          }
        };
    return Stream.concat(Solvers.all(10).stream(), Stream.of(usersOwn)).toList();
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void everyFormOfTheCallAgrees(LsfSolver solver) {
    double[] lsf = Solvers.solved(solver, FILTER);
    double[] cosines = new double[10];
    float[] narrow = new float[10];
    assertThat(solver.solveCosines(FILTER, cosines)).isEqualTo(LsfStatus.OK);
    assertThat(cosines).containsExactly(Arrays.stream(lsf).map(Math::cos).toArray(), within(1e-4));
    assertThat(solver.solveCosines(Filters.narrow(FILTER), narrow)).isEqualTo(LsfStatus.OK);
    assertThat(Filters.widen(narrow)).containsExactly(cosines, within(1e-5));
    assertThat(solver.solve(Filters.narrow(FILTER), narrow)).isEqualTo(LsfStatus.OK);
    assertThat(Filters.widen(narrow)).containsExactly(lsf, within(1e-5));
    double[] batch = new double[10];
    assertThat(solver.solveAll(FILTER, batch, 1, new LsfStatus[1])).isZero();
    assertThat(batch).isEqualTo(lsf);
    double[][] columns = new double[10][1];
    assertThat(solver.solveColumns(Filters.columns(List.of(FILTER)), columns, 1, new LsfStatus[1]))
        .isZero();
    assertThat(Filters.join(List.of(columns))).isEqualTo(lsf);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void theLeadingCoefficientIsDividedOut(LsfSolver solver) {
    double[] scaled = Arrays.stream(FILTER).map(x -> -0.25 * x).toArray();
    assertThat(Solvers.solved(solver, scaled)).isEqualTo(Solvers.solved(solver, FILTER));
    assertThat(scaled[0]).isEqualTo(-0.25);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aFrameThatIsNotFiniteLeavesTheOutputAlone(LsfSolver solver) {
    for (double bad : new double[] {Double.NaN, Double.NEGATIVE_INFINITY}) {
      for (int k = 0; k <= 10; k++) {
        double[] a = FILTER.clone();
        a[k] = bad;
        double[] lsf = new double[10];
        assertThat(solver.solve(a, lsf)).isEqualTo(LsfStatus.NOT_FINITE);
        assertThat(lsf).containsOnly(0);
      }
    }
    assertThat(solver.solve(new double[11], new double[10])).isEqualTo(LsfStatus.NOT_FINITE);
  }

  @Test
  void misuseThrows() {
    LsfSolver solver = LsfSolver.exact(10);
    assertThatIllegalArgumentException().isThrownBy(() -> LsfSolver.exact(0));
    assertThatIllegalArgumentException().isThrownBy(() -> LsfSolver.realtime(129));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LsfSolver.quotientDifference(10, Double.NaN, 4));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solver.solve(new double[10], new double[10]))
        .withMessage("a must hold 11 values, not 10");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solver.solveAll(new float[22], new float[20], 2, new LsfStatus[1]));
  }

  @Test
  void columnsThatDoNotFitAreRefused() {
    LsfSolver solver = LsfSolver.exact(2);
    LsfStatus[] status = new LsfStatus[4];
    float[][] a = new float[3][4];
    float[] column = new float[4];
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solver.solveColumns(a, new float[3][4], 4, status))
        .withMessage("lsf must hold 2 columns, not 3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solver.solveColumns(a, new float[][] {column, new float[3]}, 4, status))
        .withMessage("lsf[1] must hold at least 4 values, not 3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solver.solveColumns(a, new float[][] {column, a[2]}, 4, status));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solver.solveColumns(a, new float[][] {column, column}, 4, status));
  }

  @Test
  void aCoarseGridReportsWhatItMisses() {
    assertThat(LsfSolver.gridSearch(10, 3, 8).solve(FILTER, new double[10]))
        .isEqualTo(LsfStatus.ROOTS_MISSED);
  }

  @Test
  void warmingUpChangesNoResult() {
    LsfSolver solver = LsfSolver.realtime(10);
    double[] before = Solvers.solved(solver, FILTER);
    solver.warmUp();
    assertThat(Solvers.solved(solver, FILTER)).isEqualTo(before);
  }
}
