package org.lsf4j.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.testvectors.Filters;

/** The generated kernels and the SIMD lanes may not drift from the plain loops by a bit. */
class KernelsTest {
  static IntStream unrolledOrders() {
    return IntStream.rangeClosed(2, 16);
  }

  @ParameterizedTest
  @MethodSource("unrolledOrders")
  void aKernelEqualsThePlainLoop(int order) {
    Pass kernel = Kernels.forOrder(order);
    Pass loop = new LoopPass(order);
    assertThat(kernel).isNotInstanceOf(LoopPass.class);
    int proven = 0;
    for (double[] frame : Solvers.mixedFrames(order, 200)) {
      double[] a = SumAndDifference.monic(frame, new double[order + 1]);
      for (Schedule schedule : List.of(Schedule.realtime(order), Schedule.exact(order))) {
        double[] expected = new double[order];
        double[] actual = new double[order];
        boolean verdict = loop.run(a, schedule, expected);
        assertThat(kernel.run(a, schedule, actual)).isEqualTo(verdict);
        if (verdict) {
          assertThat(actual).isEqualTo(expected);
          proven++;
        }
      }
    }
    assertThat(proven).isGreaterThan(300);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 24, 31, 64, 65})
  void aBatchEqualsItsFramesSolvedAlone(int order) {
    List<double[]> frames = Solvers.mixedFrames(order, order > 16 ? 331 : 587);
    double[] a = Filters.join(frames);
    for (LsfSolver solver : List.of(LsfSolver.realtime(order), LsfSolver.exact(order))) {
      double[] lsf = new double[frames.size() * order];
      Arrays.fill(lsf, -7);
      float[] floatLsf = Filters.narrow(lsf);
      LsfStatus[] status = new LsfStatus[frames.size()];
      LsfStatus[] floatStatus = new LsfStatus[frames.size()];
      int failures = solver.solveAll(a, lsf, frames.size(), status);
      solver.solveAll(Filters.narrow(a), floatLsf, frames.size(), floatStatus);
      assertThat(failures)
          .isPositive()
          .isEqualTo(Arrays.stream(status).filter(s -> s != LsfStatus.OK).count());
      for (int i = 0; i < frames.size(); i++) {
        double[] one = new double[order];
        Arrays.fill(one, -7);
        float[] floatOne = Filters.narrow(one);
        assertThat(status[i]).isEqualTo(solver.solve(frames.get(i), one));
        assertThat(floatStatus[i]).isEqualTo(solver.solve(Filters.narrow(frames.get(i)), floatOne));
        assertThat(Arrays.copyOfRange(lsf, i * order, (i + 1) * order)).isEqualTo(one);
        assertThat(Arrays.copyOfRange(floatLsf, i * order, (i + 1) * order)).isEqualTo(floatOne);
      }
    }
    assertThat(a).isEqualTo(Filters.join(frames));
  }

  @Test
  void theLargestKernelIsShortEnoughForHotSpotToCompile() throws Exception {
    StringWriter listing = new StringWriter();
    Path file = Path.of(Kernel16.class.getResource("Kernel16.class").toURI());
    java.util.spi.ToolProvider.findFirst("javap")
        .orElseThrow()
        .run(new PrintWriter(listing), new PrintWriter(listing), "-c", "-p", file.toString());
    IntStream offsets =
        Pattern.compile("(?m)^ +(\\d+): ")
            .matcher(listing.toString())
            .results()
            .mapToInt(match -> Integer.parseInt(match.group(1)));
    assertThat(offsets.max().orElseThrow()).isBetween(1000, 7999);
  }
}
