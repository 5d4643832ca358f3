package org.lsf4j.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.testvectors.Allocation;
import org.lsf4j.testvectors.Filters;
import org.lsf4j.testvectors.Recording;

class AllocationTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 10, 16, 24, 70})
  void noSolverAllocates(int order) {
    List<double[]> frames = Solvers.mixedFrames(order, 100);
    double[][] rows = frames.toArray(double[][]::new);
    double[] a = Filters.join(frames);
    float[] floatA = Filters.narrow(a);
    float[] floatRow = Filters.narrow(rows[1]);
    double[] one = new double[order];
    float[] floatOne = new float[order];
    double[] many = new double[100 * order];
    float[] floatMany = new float[100 * order];
    LsfStatus[] status = new LsfStatus[100];
    double[][] columns = Filters.columns(frames);
    float[][] floatColumns = Filters.narrow(columns);
    double[][] out = new double[order][100];
    float[][] floatOut = new float[order][100];
    for (LsfSolver solver : Solvers.all(order)) {
      Runnable work =
          () -> {
            for (double[] row : rows) {
              solver.solve(row, one);
              solver.solveCosines(row, one);
            }
            solver.solve(floatRow, floatOne);
            solver.solveAll(a, many, 100, status);
            solver.solveAll(floatA, floatMany, 100, status);
            solver.solveColumns(columns, out, 100, status);
            solver.solveColumns(floatColumns, floatOut, 100, status);
          };
      assertThat(Allocation.bytesWhenWarm(work)).as("%s", solver).isZero();
    }
  }

  @Test
  void noCodecStepAllocates() {
    double[] a = Recording.ITALIAN.filters(10, 20_000).get(2);
    double[] lsf = Solvers.exact(a);
    double[] other = new double[10];
    double[] power = new double[64];
    Reflection reflection = new Reflection(10);
    LsfToLpc back = new LsfToLpc(10);
    LsfSpectrum spectrum = new LsfSpectrum(10, 64);
    Runnable work =
        () -> {
          Lsf.flat(other);
          Lsf.interpolate(lsf, other, 0.3, other);
          Lsf.enforceGap(other, 0.2);
          spectrum.distortion(lsf, other);
          spectrum.power(lsf, power);
          Lsf.weights(lsf, other);
          Lsf.toHz(lsf, 8000, other);
          back.convert(lsf, a);
          Lsf.expandBandwidth(a, 0.99, a);
          reflection.fromLpc(a, other);
          reflection.toLsf(other, lsf);
        };
    assertThat(Allocation.bytesWhenWarm(work)).isZero();
  }

  @Test
  void theMeterSeesAnAllocation() {
    Object[] sink = new Object[1];
    assertThat(Allocation.bytesWhenWarm(() -> sink[0] = new double[8])).isPositive();
  }
}
