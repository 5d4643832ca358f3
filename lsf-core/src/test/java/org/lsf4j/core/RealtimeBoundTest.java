package org.lsf4j.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.testvectors.Filters;

/**
 * No frame from {@code realtime} is more than 0.1 dB from {@code exact}, unless {@code float}
 * cannot tell its LSFs apart.
 */
class RealtimeBoundTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 7, 10, 12, 13, 16, 17, 24, 33, 70})
  void onSharpClusteredAndNearlyUnstableFilters(int order) {
    Random random = new Random(order);
    LsfSolver realtime = LsfSolver.realtime(order);
    LsfSolver exact = LsfSolver.exact(order);
    LsfToLpc toLpc = new LsfToLpc(order);
    LsfSpectrum spectrum = new LsfSpectrum(order, 1024);
    double[] truth = new double[order];
    double[] lsf = new double[order];
    float[] narrow = new float[order];
    double worst = 0;
    for (int trial = 0; trial < 600_000 / (order * order + 100); trial++) {
      double[] a = Filters.any(random, order);
      if (trial % 2 == 0) {
        toLpc.convert(Filters.clusteredLsfs(random, order), a);
      }
      assertThat(realtime.solve(a, lsf)).isEqualTo(exact.solve(a, truth));
      worst = Math.max(worst, spectrum.distortion(truth, lsf));
      float[] rounded = Filters.narrow(a);
      double[] floatTruth = new double[order];
      LsfStatus status = exact.solve(Filters.widen(rounded), floatTruth);
      assertThat(realtime.solve(rounded, narrow)).isEqualTo(status);
      if (status == LsfStatus.OK) {
        worst = Math.max(worst, spectrum.distortion(floatTruth, Filters.widen(narrow)));
      }
    }
    assertThat(worst).isPositive().isLessThan(0.1);
  }

  /** It is the limit that the docs state. The LSFs are still as near as {@code float} allows. */
  @Test
  void lsfsCloserThanFloatCanTellAreTheException() {
    float[] a = {1, 1.2401146f, 0.99999994f};
    float[] narrow = new float[2];
    double[] truth = Solvers.exact(Filters.widen(a));
    assertThat(LsfSolver.realtime(2).solve(a, narrow)).isEqualTo(LsfStatus.OK);
    assertThat(truth[1] - truth[0]).isLessThan(Math.ulp(narrow[0]));
    assertThat(Filters.widen(narrow)).containsExactly(truth, within(2.0 * Math.ulp(narrow[0])));
  }
}
