package org.lsf4j.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.testvectors.Recording;

class SpeechAccuracyTest {
  private static List<double[]> narrowband(int order) {
    List<double[]> filters = new ArrayList<>(Recording.ITALIAN.filters(order, 80));
    filters.addAll(Recording.RUSSIAN.filters(order, 80));
    return filters;
  }

  private static double[] distortions(LsfSolver solver, List<double[]> filters) {
    LsfSolver exact = LsfSolver.exact(solver.order());
    LsfSpectrum spectrum = new LsfSpectrum(solver.order(), 256);
    return filters.stream()
        .mapToDouble(a -> spectrum.distortion(Solvers.solved(exact, a), Solvers.solved(solver, a)))
        .toArray();
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  @Test
  void thePapersSettingGivesThePapersDistortionAndMoreStepsGiveLess() {
    List<double[]> filters = narrowband(10);
    double previous = mean(distortions(LsfSolver.quotientDifference(10, 0.6, 4), filters));
    assertThat(previous).isCloseTo(0.4, within(0.08));
    for (int steps : new int[] {5, 6, 8, 12, 20}) {
      double mean = mean(distortions(LsfSolver.quotientDifference(10, 0.6, steps), filters));
      assertThat(mean).isLessThan(previous);
      previous = mean;
    }
    assertThat(previous).isLessThan(0.005);
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 16})
  void realtimeHoldsItsBoundsOnSpeech(int order) {
    for (List<double[]> filters :
        List.of(narrowband(order), Recording.ENGLISH.filters(order, 80))) {
      double[] distortions = distortions(LsfSolver.realtime(order), filters);
      assertThat(mean(distortions)).isLessThanOrEqualTo(0.003);
      assertThat(Arrays.stream(distortions).max().orElseThrow()).isLessThan(0.1);
    }
  }

  @Tag("long")
  @Test
  void realtimeHoldsItsMeanAtEveryOrder() {
    for (int order = 1; order <= LsfSolver.MAX_ORDER; order++) {
      List<double[]> filters = new ArrayList<>(Recording.ENGLISH.filters(order, 2000));
      filters.addAll(Recording.RUSSIAN.filters(order, 4000));
      assertThat(mean(distortions(LsfSolver.realtime(order), filters)))
          .as("order %d", order)
          .isLessThanOrEqualTo(0.003);
    }
  }
}
