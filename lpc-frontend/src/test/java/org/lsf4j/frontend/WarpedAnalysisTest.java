package org.lsf4j.frontend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.testvectors.Allocation;
import org.lsf4j.testvectors.ExactStability;
import org.lsf4j.testvectors.Recording;

class WarpedAnalysisTest {
  private static final float[] SPEECH = Recording.ENGLISH.samples();

  private static AnalysisSettings settings(int rate, int order, double alpha, int power) {
    return AnalysisSettings.forRate(rate)
        .withOrder(order)
        .withFrames(rate / 40, rate / 40)
        .withWarp(alpha)
        .withGamma(-1.0 / power);
  }

  /** Returns each frame's gain, and then its filter. */
  private static List<double[]> analyse(AnalysisSettings settings, float[] samples) {
    List<double[]> rows = new ArrayList<>();
    new LpcAnalyzer(
            settings,
            frame ->
                rows.add(
                    DoubleStream.concat(DoubleStream.of(frame.gain()), Arrays.stream(frame.lpc()))
                        .toArray()))
        .push(samples, 0, samples.length);
    return rows;
  }

  private static double[] filter(double[] row) {
    return Arrays.copyOfRange(row, 1, row.length);
  }

  private static double[] lsf(double[] a) {
    double[] lsf = new double[a.length - 1];
    assertThat(LsfSolver.exact(lsf.length).solve(a, lsf)).isEqualTo(LsfStatus.OK);
    return lsf;
  }

  @ParameterizedTest
  @CsvSource({
    "16000,24,0.42,3",
    "16000,24,0.42,1",
    "48000,34,0.55,3",
    "48000,34,0.55,1",
    "16000,7,-0.3,8",
    "16000,1,0.42,2",
    "16000,10,0,2"
  })
  void aPlainMinimiserOfTheCriterionAgrees(int rate, int order, double alpha, int power) {
    AnalysisSettings settings = settings(rate, order, alpha, power);
    for (int start : new int[] {16_000, 50_000}) {
      float[] frame = Arrays.copyOfRange(SPEECH, start, start + settings.frameLength());
      double[] row = analyse(settings, frame).get(0);
      PlainMinimiser plain = new PlainMinimiser(frame, settings);
      assertThat(lsf(filter(row))).containsExactly(lsf(plain.filter()), within(1e-5));
      assertThat(row[0]).isCloseTo(plain.gain(), withinPercentage(0.01));
    }
  }

  @Test
  void noWarpIsThePlainAnalysisBitForBit() {
    AnalysisSettings plain = AnalysisSettings.forRate(16_000);
    assertThat(analyse(plain.withWarp(0.3).withWarp(-0.0).withGamma(-1), SPEECH).toArray())
        .isEqualTo(analyse(plain, SPEECH).toArray());
  }

  @Test
  void theLevelChangesOnlyTheGain() {
    AnalysisSettings settings = settings(16_000, 24, 0.42, 3);
    float[] frame = Arrays.copyOfRange(SPEECH, 16_000, 16_400);
    double[] usual = analyse(settings, frame).get(0);
    for (int exponent : new int[] {-100, 120}) {
      float[] scaled = new float[frame.length];
      IntStream.range(0, frame.length).forEach(i -> scaled[i] = Math.scalb(frame[i], exponent));
      double[] row = analyse(settings, scaled).get(0);
      assertThat(filter(row)).containsExactly(filter(usual), within(1e-9));
      assertThat(Math.scalb(row[0], -exponent)).isCloseTo(usual[0], withinPercentage(1e-6));
    }
    assertThat(analyse(settings, new float[400]).get(0))
        .startsWith(0, 1)
        .endsWith(new double[24], within(0.0));
  }

  /** At the minimum, no small change of a filter leaves less energy. */
  @Test
  void tonesClicksAndArbitraryBitsGiveTheMinimumOrAStatus() {
    Random random = new Random(1);
    int failed = 0;
    for (int trial = 0; trial < 150; trial++) {
      AnalysisSettings settings =
          settings(8000, 1 + random.nextInt(30), random.nextDouble() - 0.3, 1 + random.nextInt(8))
              .withWindow(trial % 2 == 0 ? Window.BLACKMAN : Window.HAMMING);
      double w =
          random.nextInt(4) == 0 ? Math.PI * random.nextInt(2) : Math.PI * random.nextDouble();
      float[] frame = new float[settings.frameLength()];
      for (int i = 0; i < frame.length; i++) {
        frame[i] =
            switch (trial % 5) {
              case 0 -> Float.intBitsToFloat(random.nextInt() & 0xbfffffff);
              case 1 -> i == 100 ? 1 : 0;
              case 2 -> (float) (Math.cos(w * i) + Math.cos(0.7 * w * i));
              default -> (float) Math.cos(w * i);
            };
      }
      double[] row = analyse(settings, frame).get(0);
      if (Double.isNaN(row[0])) {
        failed++;
        continue;
      }
      assertThat(ExactStability.isStable(filter(row))).isTrue();
      PlainMinimiser plain = new PlainMinimiser(frame, settings);
      assertThat(plain.savingOfOneStepFrom(filter(row))).as("trial %d", trial).isLessThan(0.01);
    }
    assertThat(failed).isLessThan(5);
  }

  @Test
  void aFrameAllocatesNothingFromTheFirstOn() {
    assertThat(
            Allocation.bytesOnFirstUse(
                () ->
                    new LsfAnalyzer(
                        settings(16_000, 24, 0.42, 3), LsfSolver.realtime(24), frame -> {}),
                analyzer -> analyzer.push(SPEECH, 16_000, 1600)))
        .isZero();
  }
}
