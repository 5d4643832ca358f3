package org.lsf4j.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.core.internal.refine.GridStart;
import org.lsf4j.core.internal.solver.CheckedMethod;
import org.lsf4j.testvectors.Filters;
import org.lsf4j.testvectors.Recording;

/** The generated forms of a pass may not differ by a bit, and must stay short enough to compile. */
class KernelsTest {
  static IntStream orders() {
    return IntStream.rangeClosed(1, 66);
  }

  @ParameterizedTest
  @MethodSource("orders")
  void aBatchEqualsItsFramesSolvedAlone(int order) {
    List<double[]> frames = Solvers.mixedFrames(order, order > 16 ? 231 : 887);
    double[] a = Filters.join(frames);
    for (LsfSolver solver :
        List.of(
            LsfSolver.realtime(order),
            LsfSolver.exact(order),
            LsfSolver.quotientDifference(order, 0.7, 5))) {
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

  @ParameterizedTest
  @ValueSource(ints = {1, 10, 16, 20, 70})
  void columnsEqualFramesBackToBack(int order) {
    int count = order > 16 ? 100 : 901;
    List<double[]> frames = Solvers.mixedFrames(order, count);
    double[][] columns = Filters.columns(frames);
    for (LsfSolver solver : Solvers.all(order)) {
      double[] lsf = new double[count * order];
      float[] floatLsf = new float[count * order];
      LsfStatus[] status = new LsfStatus[count];
      LsfStatus[] floatStatus = new LsfStatus[count];
      int failures = solver.solveAll(Filters.join(frames), lsf, count, status);
      solver.solveAll(Filters.narrow(Filters.join(frames)), floatLsf, count, floatStatus);
      double[][] out = new double[order][count + 1];
      float[][] floatOut = new float[order][count + 1];
      LsfStatus[] got = new LsfStatus[count];
      assertThat(solver.solveColumns(columns, out, count, got)).isEqualTo(failures);
      assertThat(got).isEqualTo(status);
      solver.solveColumns(Filters.narrow(columns), floatOut, count, got);
      assertThat(got).isEqualTo(floatStatus);
      for (int k = 0; k < order; k++) {
        double[] expected = new double[count + 1];
        float[] floatExpected = new float[count + 1];
        for (int i = 0; i < count; i++) {
          expected[i] = lsf[i * order + k];
          floatExpected[i] = floatLsf[i * order + k];
        }
        assertThat(out[k]).isEqualTo(expected);
        assertThat(floatOut[k]).isEqualTo(floatExpected);
      }
    }
    assertThat(columns).isEqualTo(Filters.columns(frames));
  }

  /** So many of these fail the first attempt that the lanes make the second too. */
  @ParameterizedTest
  @ValueSource(ints = {4, 10, 17, 40})
  void aBatchOfHardAndScaledFiltersEqualsItsFramesSolvedAlone(int order) {
    Random random = new Random(order);
    List<double[]> frames =
        Stream.generate(() -> Filters.any(random, order))
            .limit(500)
            .map(a -> Filters.multiply(a, new double[] {-3}))
            .toList();
    for (LsfSolver solver : List.of(LsfSolver.realtime(order), LsfSolver.exact(order))) {
      double[] lsf = new double[frames.size() * order];
      LsfStatus[] status = new LsfStatus[frames.size()];
      solver.solveAll(Filters.join(frames), lsf, frames.size(), status);
      for (int i = 0; i < frames.size(); i++) {
        double[] one = new double[order];
        assertThat(status[i]).isEqualTo(solver.solve(frames.get(i), one));
        assertThat(Arrays.copyOfRange(lsf, i * order, (i + 1) * order)).isEqualTo(one);
      }
    }
  }

  /** A kernel that proved nothing would still give right answers, through the lattice. */
  @Test
  void nearlyAllSpeechPassesTheFirstAttemptAtEveryOrder() {
    for (int order = 1; order <= LsfSolver.MAX_ORDER; order += order < 40 ? 1 : 8) {
      List<double[]> frames = Recording.RUSSIAN.filters(order, 2000);
      for (CheckedMethod method :
          List.of(CheckedMethod.realtime(order), CheckedMethod.exact(order))) {
        for (double[] a : frames) {
          method.find(a, new double[order], false);
          method.find(Filters.narrow(a), new float[order], false);
        }
        if (order <= GridStart.LAST_QD_ORDER) {
          assertThat(method.retried()).as("order %d", order).isLessThan(frames.size() / 6);
        }
        assertThat(method.searched()).isZero();
      }
    }
  }

  @Test
  void everyMethodIsShortEnoughForHotSpotToCompile() throws Exception {
    Path root =
        Path.of(LsfSolver.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<String> arguments = new ArrayList<>(List.of("-c", "-p"));
    try (Stream<Path> files = Files.walk(root)) {
      files.map(Path::toString).filter(name -> name.endsWith(".class")).forEach(arguments::add);
    }
    StringWriter listing = new StringWriter();
    java.util.spi.ToolProvider.findFirst("javap")
        .orElseThrow()
        .run(new PrintWriter(listing), new PrintWriter(listing), arguments.toArray(String[]::new));
    IntStream offsets =
        Pattern.compile("(?m)^ +(\\d+): [a-z]")
            .matcher(listing.toString())
            .results()
            .mapToInt(match -> Integer.parseInt(match.group(1)));
    assertThat(offsets.max().orElseThrow()).isBetween(3000, 7999);
  }
}
