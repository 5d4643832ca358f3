package org.lsf4j.eval.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.core.LsfSpectrum;
import org.lsf4j.core.Warp;

class StatisticsTest {
  /** Takes each system's distortions, by file and frame. */
  private static List<SystemResult> study(Optional<Grouping> grouping, double[][]... systems) {
    StudyTally study =
        new StudyTally(
            new StudySettings(grouping, List.of(Measure.SD), false, ""),
            systems.length,
            0,
            new Notes());
    for (int f = 0; f < systems[0].length; f++) {
      FileTally file = study.open("f" + f, Path.of("f" + f));
      ScoredBlock block = file.newBlock(0, systems[0][f].length);
      for (; block.count < systems[0][f].length; block.count++) {
        for (int s = 0; s < systems.length; s++) {
          block.put(s, block.count, new double[] {systems[s][f][block.count]});
        }
      }
      file.add(block);
      file.end(1, List.of());
    }
    return study.finish(
        Collections.nCopies(systems.length, new SystemInfo("s", 0, true, Optional.empty())));
  }

  private static SystemResult of(double[]... files) {
    return study(Optional.empty(), files).get(0);
  }

  private static double[][] oneFrameEach(double... values) {
    return Arrays.stream(values).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
  }

  @Test
  void twoHalvesOfARampGiveItsClosedForms() {
    SystemResult ramp =
        of(
            IntStream.rangeClosed(1, 500).mapToDouble(i -> i / 200.0).toArray(),
            IntStream.rangeClosed(501, 1000).mapToDouble(i -> i / 200.0).toArray());
    assertThat(ramp.total.frames()).isEqualTo(1000);
    assertThat(ramp.total.mean()).isCloseTo(2.5025, within(1e-12));
    assertThat(ramp.total.worst()).isEqualTo(5);
    assertThat(ramp.total.percentOver(2)).isCloseTo(60, within(1e-12));
    assertThat(ramp.total.percentFrom2To4()).isCloseTo(40, within(1e-12));
    assertThat(ramp.spread.percentile(90)).isCloseTo(4.5, within(0.045));
    assertThat(ramp.mean.hasInterval()).isFalse();
    assertThat(ramp.intervalNote()).contains("too few files");
  }

  @ParameterizedTest
  @CsvSource({"0.9,1,3,0", "1.1,0,0,1", "0.5,2,3,1", "0.5,1,4.1,1"})
  void eachRuleOfTransparencyCountsAlone(double usual, int outliers, double outlier, int faults) {
    assertThat(
            of(IntStream.range(0, 100).mapToDouble(i -> i < outliers ? outlier : usual).toArray())
                .total
                .faults())
        .hasSize(faults);
  }

  /** The hours of sleep in Student's paper of 1908, raised by 2, for which t is 4.06. */
  @Test
  void unitsOfOneSizeGiveStudentsPairedTest() {
    Estimate difference =
        study(
                Optional.empty(),
                oneFrameEach(2.7, 0.4, 1.8, 0.8, 1.9, 5.4, 5.7, 2.8, 2, 4),
                oneFrameEach(3.9, 2.8, 3.1, 2.1, 1.9, 6.4, 7.5, 3.6, 6.6, 5.4))
            .get(1)
            .difference
            .orElseThrow();
    assertThat(difference.mean()).isCloseTo(1.58, within(1e-12));
    assertThat(difference.low()).isCloseTo(0.7001142, within(1e-6));
    assertThat(difference.high()).isCloseTo(2.4598858, within(1e-6));
    assertThat(difference.pValue()).isCloseTo(0.002833, within(1e-6));
  }

  @Test
  void copiesOfAGroupsFilesDoNotNarrowTheInterval() {
    Estimate once = of(oneFrameEach(5, 6, 8)).mean;
    Estimate twice =
        study(
                Optional.of(
                    Grouping.by(
                        Map.of("f0", "a", "f1", "b", "f2", "c", "f3", "a", "f4", "b", "f5", "c"))),
                oneFrameEach(5, 6, 8, 5, 6, 8))
            .get(0)
            .mean;
    assertThat(twice.low()).isCloseTo(once.low(), within(1e-12));
    assertThat(twice.units()).isEqualTo(3);
  }

  /**
   * Files differ in their means and, some tenfold, in length. With few files the interval errs on
   * the wide side. 2,000 trials are good to about 1%.
   */
  @ParameterizedTest
  @ValueSource(ints = {3, 8, 40})
  void theIntervalCoversTheTrueMeanInAtLeast95PercentOfCorpora(int files) {
    Random random = new Random(files);
    int trials = 2000;
    int covered = 0;
    for (int trial = 0; trial < trials; trial++) {
      long[] frames =
          IntStream.range(0, files)
              .mapToLong(f -> 1 + Math.round(300 * Math.exp(0.7 * random.nextGaussian())))
              .toArray();
      double[] means =
          Arrays.stream(frames)
              .mapToDouble(
                  count ->
                      1
                          + 0.1 * random.nextGaussian()
                          + 0.4 * random.nextGaussian() / Math.sqrt((double) count))
              .toArray();
      long total = Arrays.stream(frames).sum();
      Jackknife jackknife =
          new Jackknife(
              IntStream.range(0, files).mapToDouble(f -> means[f] * frames[f]).sum() / total,
              total);
      IntStream.range(0, files).forEach(f -> jackknife.add(means[f], frames[f]));
      Estimate mean = jackknife.estimate(0);
      covered += mean.low() <= 1 && mean.high() >= 1 ? 1 : 0;
    }
    assertThat(100.0 * covered / trials).isBetween(94.0, files < 40 ? 98.5 : 97.0);
  }

  /**
   * For one pole at r, c(n) is r^n / n, and the LLR against a pole at s is log(1 + (r - s)^2 / (1 -
   * r^2)).
   */
  @Test
  void theFurtherMeasuresHaveTheirClosedForms() {
    Meter meter = new Meter(new LsfSpectrum(2, 256), 2, Warp.NONE, List.of(Measure.values()));
    meter.betweenFilters(new double[] {1, -0.9, 0}, new double[] {1, -0.5, 0});
    assertThat(meter.values[1])
        .isCloseTo(10 / Math.log(10) * Math.sqrt(2 * (0.16 + 0.28 * 0.28)), within(1e-12));
    assertThat(meter.values[2]).isCloseTo(Math.log(1 + 0.16 / 0.19), within(1e-12));
  }
}
