package org.lsf4j.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.testvectors.Allocation;
import org.lsf4j.testvectors.Filters;
import org.lsf4j.testvectors.Recording;

class IsfTest {
  /** AMR-WB's definition: A(z) plus and minus z^-p A(1/z) vanish at the ISFs in turn. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 10, 16, 25})
  void isfsAreTheRootsOfTheImmittancePolynomials(int p) {
    Random random = new Random(p);
    Isf converter = new Isf(p);
    double[] isf = new double[p];
    double[] back = new double[p + 1];
    for (int trial = 0; trial < 200; trial++) {
      double[] a = Filters.withReflections(random, p, p > 10 ? 0.6 : 0.98);
      assertThat(converter.fromLpc(a, isf)).isEqualTo(LsfStatus.OK);
      assertThat(Lsf.check(Arrays.copyOf(isf, p - 1))).isEqualTo(LsfStatus.OK);
      for (int k = 0; k < p - 1; k++) {
        double value = 0;
        for (int i = 0; i <= p; i++) {
          double phase = isf[k] * (p / 2.0 - i);
          value += a[i] * (k % 2 == 0 ? Math.cos(phase) : Math.sin(phase));
        }
        assertThat(value).isCloseTo(0, within(1e-10));
      }
      assertThat(Math.cos(2 * isf[p - 1])).isCloseTo(a[p], within(1e-14));
      assertThat(converter.toLpc(isf, back)).isEqualTo(LsfStatus.OK);
      assertThat(back).containsExactly(a, within(1e-9));
    }
  }

  @Test
  void badFramesAreNamedAndLeaveTheOutputAlone() {
    Isf converter = new Isf(2);
    double[] isf = {7, 7};
    double[] a = {7, 7, 7};
    assertThat(converter.fromLpc(new double[] {1, 0, 1.5}, isf)).isEqualTo(LsfStatus.UNSTABLE);
    assertThat(converter.fromLpc(new double[] {1, 2, 0.5}, isf)).isEqualTo(LsfStatus.UNSTABLE);
    assertThat(converter.fromLpc(new double[] {0, 0, 0}, isf)).isEqualTo(LsfStatus.NOT_FINITE);
    assertThat(converter.toLpc(new double[] {1, 1.6}, a)).isEqualTo(LsfStatus.UNSTABLE);
    assertThat(converter.toLpc(new double[] {4, 1}, a)).isEqualTo(LsfStatus.UNSTABLE);
    assertThat(converter.toLpc(new double[] {1, Double.NaN}, a)).isEqualTo(LsfStatus.NOT_FINITE);
    assertThat(isf).containsOnly(7);
    assertThat(a).containsOnly(7);
  }

  @Test
  void itsOwnGapLeavesSpeechAloneAndMendsAnyFrame() {
    Isf converter = new Isf(16);
    double[] isf = new double[16];
    double[] a = new double[17];
    Random random = new Random(0);
    for (double[] filter : Recording.ENGLISH.filters(16, 640)) {
      converter.fromLpc(filter, isf);
      double[] spaced = isf.clone();
      assertThat(converter.enforceGap(spaced, 1e-4)).isEqualTo(LsfStatus.OK);
      assertThat(spaced).isEqualTo(isf);
      for (int k = 0; k < 16; k++) {
        spaced[k] += (k == 15 ? 1 : 0.1) * random.nextGaussian();
      }
      converter.enforceGap(spaced, 0.02);
      assertThat(converter.toLpc(spaced, a)).isEqualTo(LsfStatus.OK);
    }
    isf[15] = Double.NaN;
    assertThat(converter.enforceGap(isf, 0.02)).isEqualTo(LsfStatus.NOT_FINITE);
  }

  @Test
  void itsSensitivitiesPredictTheDistortionOfASmallChange() {
    Isf converter = new Isf(16);
    LsfSolver solver = LsfSolver.exact(16);
    LsfSpectrum spectrum = new LsfSpectrum(16, 8192);
    Random random = new Random(0);
    double[] isf = new double[16];
    double[] weights = new double[16];
    double[] a = new double[17];
    double[] before = new double[16];
    double[] after = new double[16];
    for (double[] filter : Recording.ENGLISH.filters(16, 4000)) {
      converter.fromLpc(filter, isf);
      converter.weights(isf, weights);
      assertThat(weights[14]).isEqualTo(1 / (isf[14] - isf[13]) + 1 / (Math.PI - isf[14]));
      assertThat(weights[15]).isBetween(8 / Math.PI, 10.0);
      assertThat(Allocation.bytesWhenWarm(() -> converter.sensitivities(isf, weights))).isZero();
      double squares = 0;
      for (int k = 0; k < 16; k++) {
        double change = 1e-4 * random.nextGaussian() / Math.sqrt(weights[k]);
        squares += weights[k] * change * change;
        isf[k] += change;
      }
      converter.toLpc(isf, a);
      solver.solve(filter, before);
      solver.solve(a, after);
      assertThat(spectrum.distortion(before, after))
          .isCloseTo(Math.sqrt(squares), withinPercentage(1));
    }
  }
}
