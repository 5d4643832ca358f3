package org.lsf4j.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.core.adapter.SilkConverter;
import org.lsf4j.core.adapter.SpeexConverter;
import org.lsf4j.testvectors.Allocation;
import org.lsf4j.testvectors.Filters;
import org.lsf4j.testvectors.FreshJvm;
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

  @ParameterizedTest
  @ValueSource(ints = {10, 16})
  void oneMoreSolverOrDropInTakesUnderEightKilobytes(int order) {
    double[][] frames = Solvers.mixedFrames(order, 100).toArray(double[][]::new);
    double[] lsf = new double[order];
    List<Supplier<LsfSolver>> kinds =
        List.of(
            () -> LsfSolver.realtime(order),
            () -> LsfSolver.exact(order),
            () -> LsfSolver.quotientDifference(order, 0.6, 4),
            () -> LsfSolver.newton(order),
            () -> LsfSolver.gridSearch(order, 4096, 4));
    for (Supplier<LsfSolver> kind : kinds) {
      Runnable work =
          () -> {
            LsfSolver solver = kind.get();
            for (double[] a : frames) {
              solver.solve(a, lsf);
            }
          };
      assertThat(Allocation.bytesWhenWarm(work)).isLessThan(8000);
    }
    assertThat(Allocation.bytesWhenWarm(SilkConverter::new)).isLessThan(8000);
    assertThat(Allocation.bytesWhenWarm(SpeexConverter::new)).isLessThan(8000);
  }

  @Test
  void afterPreparingNoBatchMakesLanes() {
    double[] a = Filters.join(Solvers.mixedFrames(10, 100));
    float[] floatA = Filters.narrow(a);
    double[] lsf = new double[1000];
    float[] floatLsf = new float[1000];
    LsfStatus[] status = new LsfStatus[100];
    Consumer<LsfSolver> batches =
        solver -> {
          solver.solveAll(a, lsf, 100, status);
          solver.solveAll(floatA, floatLsf, 100, status);
        };
    assertThat(Allocation.bytesOnFirstUse(() -> LsfSolver.realtime(10), batches))
        .isGreaterThan(100_000);
    Supplier<LsfSolver> prepared =
        () -> {
          LsfSolver solver = LsfSolver.realtime(10);
          solver.prepareBatches();
          return solver;
        };
    assertThat(Allocation.bytesOnFirstUse(prepared, batches)).isZero();
  }

  @Test
  void theFirstFramesInAFreshJvmAllocateNothing() throws Exception {
    assertThat(FreshJvm.run("-Xint", FirstFrames.class)).isEqualTo("0 0 0 0 0 0 ");
  }

  /** Prints what the first frames of each converter allocate. */
  static final class FirstFrames {
    public static void main(String[] args) {
      double[][] frames = Solvers.mixedFrames(10, 300).toArray(double[][]::new);
      float[][] floats = Filters.narrow(frames);
      double[] lsf = new double[10];
      float[] floatLsf = new float[10];
      Allocation.bytes(() -> {});
      for (LsfSolver solver : Solvers.all(10)) {
        Runnable work =
            () -> {
              for (int i = 0; i < frames.length; i++) {
                solver.solve(frames[i], lsf);
                solver.solve(floats[i], floatLsf);
              }
            };
        System.out.print(Allocation.bytes(work) + " ");
      }
      SilkConverter silk = new SilkConverter();
      SpeexConverter speex = new SpeexConverter();
      int[] q16 = new int[16];
      short[] nlsf = new short[16];
      Runnable work =
          () -> {
            for (int i = 0; i < frames.length; i++) {
              speex.lpc2lsp(floats[i], 1 + i % 10, floatLsf);
              q16[i % 16] = i * 400;
              silk.a2nlsf(nlsf, q16, 1 + i % 16);
            }
          };
      System.out.print(Allocation.bytes(work) + " ");
    }
  }
}
