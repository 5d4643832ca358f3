package org.lsf4j.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lsf4j.testvectors.Allocation;
import org.lsf4j.testvectors.Filters;
import org.lsf4j.testvectors.Recording;

/** The filters, the calls at an offset and the distortion between filters. */
class CodecPathTest {
  private static final float[] SPEECH =
      Arrays.copyOfRange(Recording.ITALIAN.samples(), 8000, 16_000);
  private static final List<double[]> FILTERS = Recording.ITALIAN.filters(10, 800);

  private static double[] lsfOf(double[] a) {
    double[] lsf = new double[a.length - 1];
    assertThat(LsfSolver.exact(lsf.length).solve(a, lsf)).isEqualTo(LsfStatus.OK);
    return lsf;
  }

  @Test
  void withFixedLsfsTheFiltersAreTheDirectForms() {
    double[] a = FILTERS.get(12);
    double[] lsf = lsfOf(a);
    double[] residual = new double[SPEECH.length];
    double[] speech = new double[SPEECH.length];
    for (int n = 0; n < SPEECH.length; n++) {
      residual[n] = SPEECH[n];
      speech[n] = SPEECH[n];
      for (int k = 1; k <= Math.min(n, 10); k++) {
        residual[n] += a[k] * SPEECH[n - k];
        speech[n] -= a[k] * speech[n - k];
      }
    }
    float[] analysed = SPEECH.clone();
    float[] synthesized = SPEECH.clone();
    AnalysisFilter analysis = new AnalysisFilter(10, 4);
    SynthesisFilter synthesis = new SynthesisFilter(10, 4);
    for (int at = 0; at < SPEECH.length; at += 50) {
      analysis.filter(lsf, analysed, at, 50);
      synthesis.filter(lsf, synthesized, at, 50);
    }
    assertThat(Filters.widen(analysed)).containsExactly(residual, within(1e-6));
    assertThat(Filters.widen(synthesized)).containsExactly(speech, within(1e-5));
  }

  /** At order 1, A(z) = 1 - cos(w)/z. Once its memory has passed, a constant shows the LSF. */
  @Test
  void theLsfsMoveInEqualSteps() {
    float[] ones = new float[80];
    Arrays.fill(ones, 1);
    AnalysisFilter filter = new AnalysisFilter(1, 4);
    filter.filter(new double[] {1}, ones, 0, 40);
    filter.filter(new double[] {2}, ones, 40, 40);
    for (int step = 0; step <= 4; step++) {
      assertThat((double) ones[35 + 10 * step])
          .isCloseTo(1 - Math.cos(1 + step / 4.0), within(1e-6));
    }
  }

  @Test
  void synthesisUndoesAnalysisThroughBadFramesToo() {
    float[] samples = SPEECH.clone();
    AnalysisFilter analysis = new AnalysisFilter(10, 4);
    SynthesisFilter synthesis = new SynthesisFilter(10, 4);
    for (int frame = 0; frame < 100; frame++) {
      boolean bad = frame % 9 == 0;
      double[] lsf = bad ? new double[10] : lsfOf(FILTERS.get(frame));
      LsfStatus expected = bad ? LsfStatus.UNSTABLE : LsfStatus.OK;
      assertThat(analysis.filter(lsf, samples, 80 * frame, 80)).isEqualTo(expected);
      assertThat(synthesis.filter(lsf, samples, 80 * frame, 80)).isEqualTo(expected);
    }
    assertThat(samples).containsExactly(SPEECH, within(1e-5f));
  }

  @Test
  void noChangeOfFilterMakesTheSynthesisGrow() {
    Random random = new Random(1);
    SynthesisFilter filter = new SynthesisFilter(10, 1);
    float[] samples = new float[6000];
    samples[0] = 1;
    samples[1] = Float.NaN;
    assertThat(filter.filter(lsfOf(Filters.withRepeatedPole(10, 0)), samples, 0, 2))
        .isEqualTo(LsfStatus.NOT_FINITE);
    LsfSolver solver = LsfSolver.exact(10);
    double[] lsf = new double[10];
    for (int at = 2; at < samples.length; at += 2) {
      solver.solve(Filters.withReflections(random, 10, 0.99), lsf);
      filter.filter(lsf, samples, at, 2);
    }
    double energy = Arrays.stream(Filters.widen(samples)).skip(2).map(x -> x * x).sum();
    assertThat(Arrays.stream(Filters.widen(samples)).map(Math::abs).max().orElseThrow())
        .isLessThan(1.000001);
    assertThat(energy).isPositive();
  }

  @Test
  void callsAtAnOffsetTouchOnlyTheirOwnPart() {
    double[] a = FILTERS.get(20);
    double[] memory = new double[40];
    System.arraycopy(a, 0, memory, 3, 11);
    float[] floats = Filters.narrow(memory);
    LsfSolver solver = LsfSolver.exact(10);
    LsfToLpc inverse = new LsfToLpc(10);
    assertThat(solver.solve(memory, 3, memory, 15)).isEqualTo(LsfStatus.OK);
    assertThat(inverse.convert(memory, 15, memory, 29)).isEqualTo(LsfStatus.OK);
    assertThat(solver.solve(floats, 3, floats, 15)).isEqualTo(LsfStatus.OK);
    assertThat(inverse.convert(floats, 15, floats, 29)).isEqualTo(LsfStatus.OK);
    double[] expected =
        Filters.join(List.of(new double[3], a, new double[1], lsfOf(a), new double[4], a));
    assertThat(memory).containsExactly(expected, within(1e-12));
    assertThat(Filters.widen(floats)).containsExactly(expected, within(1e-5));
    assertThat(solver.solve(memory, 0, memory, 15)).isEqualTo(LsfStatus.NOT_FINITE);
    assertThat(memory).containsExactly(expected, within(1e-12));
    assertThatIllegalArgumentException().isThrownBy(() -> solver.solve(memory, 30, memory, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> inverse.convert(floats, -1, floats, 0));
  }

  /** The cepstrum of one pole is r^n / n, and Parseval's theorem sums its squares. */
  @Test
  void theDistortionBetweenFiltersHasAClosedForm() {
    LsfSpectrum spectrum = new LsfSpectrum(10, 512);
    double squares = IntStream.range(1, 200).mapToDouble(n -> Math.pow(0.8, 2 * n) / n / n).sum();
    assertThat(spectrum.filterDistortion(new double[] {1}, new double[] {2, -1.6}))
        .isCloseTo(10 / Math.log(10) * Math.sqrt(2 * squares), within(1e-8));
    assertThat(spectrum.filterDistortion(FILTERS.get(5), FILTERS.get(6)))
        .isCloseTo(spectrum.distortion(lsfOf(FILTERS.get(5)), lsfOf(FILTERS.get(6))), within(1e-9));
    assertThat(spectrum.filterDistortion(FILTERS.get(5), new double[] {0, 1})).isNaN();
  }

  @Test
  void nothingAllocates() {
    double[] a = FILTERS.get(5);
    double[][] frames = {lsfOf(a), lsfOf(FILTERS.get(6))};
    double[] memory = Arrays.copyOf(a, 30);
    double[] out = new double[10];
    double[] back = new double[11];
    float[] samples = new float[80];
    LsfSolver solver = LsfSolver.realtime(10);
    LsfToLpc inverse = new LsfToLpc(10);
    LsfSpectrum spectrum = new LsfSpectrum(10, 64);
    Isf isf = new Isf(10);
    AnalysisFilter analysis = new AnalysisFilter(10, 4);
    SynthesisFilter synthesis = new SynthesisFilter(10, 4);
    Runnable work =
        () -> {
          for (double[] lsf : frames) {
            analysis.filter(lsf, samples, 0, 80);
            synthesis.filter(lsf, samples, 0, 80);
          }
          solver.solve(memory, 0, memory, 20);
          inverse.convert(memory, 20, memory, 0);
          isf.fromLpc(a, out);
          isf.toLpc(out, back);
          spectrum.filterDistortion(a, back);
        };
    assertThat(Allocation.bytesWhenWarm(work)).isZero();
  }
}
