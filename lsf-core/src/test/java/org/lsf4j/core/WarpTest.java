package org.lsf4j.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.testvectors.Filters;
import org.lsf4j.testvectors.Oracle;
import org.lsf4j.testvectors.Recording;

class WarpTest {
  private static final Warp WARP = Warp.NONE.withAlpha(0.42).withGamma(-1.0 / 3);

  private static double[] lsf(double[] a) {
    double[] lsf = new double[a.length - 1];
    assertThat(LsfSolver.exact(lsf.length).solve(a, lsf)).isEqualTo(LsfStatus.OK);
    return lsf;
  }

  /** The all-pass takes tan(w / 2) to (1 + alpha) / (1 - alpha) times that. */
  private static double decibels(double[] a, double w) {
    return 30 * Math.log10(Oracle.power(a, 2 * Math.atan(1.42 / 0.58 * Math.tan(w / 2))));
  }

  @Test
  void theSettingsAreCheckedAndTheUsualAlphasKnown() {
    assertThat(DoubleStream.of(8000, 16_000, 24_000, 48_000).map(Warp::melAlpha))
        .containsExactly(0.31, 0.42, 0.46, 0.55);
    assertThat(Warp.NONE.withGamma(-0.333).withAlpha(0.42))
        .isEqualTo(WARP)
        .hasToString("warp 0.42, gamma -1/3");
    assertThat(WARP.unwarped(WARP.warped(1))).isCloseTo(1, within(1e-15));
    DoubleStream.of(0, -0.0, 0.5, -0.3, -1.0 / 9, -2, Double.NaN)
        .forEach(
            gamma -> assertThatIllegalArgumentException().isThrownBy(() -> WARP.withGamma(gamma)));
    assertThatIllegalArgumentException().isThrownBy(() -> WARP.withAlpha(1));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 8})
  void theSpectrumIsTheModelsAndTheDistortionIgnoresItsLevel(int order) {
    double[] a = Filters.withReflections(new Random(1), order, 0.5);
    double[] b = Filters.withReflections(new Random(2), order, 0.5);
    LsfSpectrum spectrum = new LsfSpectrum(order, 1024, 0, Math.PI, WARP);
    double[] power = new double[1024];
    spectrum.power(lsf(a), power);
    assertThat(10 * Math.log10(power[100]))
        .isCloseTo(decibels(a, spectrum.frequency(100)), within(1e-9));
    double[] gaps =
        IntStream.range(0, 1024)
            .mapToDouble(
                i -> decibels(a, spectrum.frequency(i)) - decibels(b, spectrum.frequency(i)))
            .toArray();
    double mean = Arrays.stream(gaps).average().orElseThrow();
    double deviation =
        Math.sqrt(
            Arrays.stream(gaps).map(gap -> (gap - mean) * (gap - mean)).average().orElseThrow());
    assertThat(spectrum.distortion(lsf(a), lsf(b))).isCloseTo(deviation, within(1e-6));
    assertThat(spectrum.filterDistortion(a, b)).isCloseTo(deviation, within(1e-6));
  }

  @Test
  void theSynthesisFilterHasTheModelsSpectrum() {
    double[] a = Filters.withReflections(new Random(3), 6, 0.4);
    float[] response = new float[2000];
    response[0] = 1;
    new SynthesisFilter(6, 1, WARP).filter(lsf(a), response, 0, response.length);
    for (double w : new double[] {0.2, 1, 2.5}) {
      assertThat(-10 * Math.log10(Oracle.power(Filters.widen(response), w)))
          .isCloseTo(decibels(a, w), within(1e-3));
    }
  }

  @Test
  void synthesisUndoesAnalysisWhileTheFilterJumps() {
    Random random = new Random(4);
    AnalysisFilter analysis = new AnalysisFilter(10, 4, WARP);
    SynthesisFilter synthesis = new SynthesisFilter(10, 4, WARP);
    float[] speech = Recording.ITALIAN.samples();
    float[] samples = Arrays.copyOf(speech, 16_000);
    for (int at = 0; at < samples.length; at += 40) {
      double[] lsf = lsf(Filters.withReflections(random, 10, 0.3));
      assertThat(analysis.filter(lsf, samples, at, 40)).isEqualTo(LsfStatus.OK);
      assertThat(synthesis.filter(lsf, samples, at, 40)).isEqualTo(LsfStatus.OK);
    }
    assertThat(samples).containsExactly(Arrays.copyOf(speech, 16_000), within(1e-4f));
  }
}
