package org.lsf4j.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lsf4j.testvectors.Filters;

class LsfTest {
  @Test
  void interpolationIsLinear() {
    double[] out = new double[2];
    Lsf.interpolate(new double[] {1, 2}, new double[] {2, 3}, 0.25, out);
    assertThat(out).containsExactly(1.25, 2.25);
  }

  @Test
  void aCrowdedPairSpreadsAboutItsMean() {
    double[] lsf = {1.01, 1, 2};
    Lsf.enforceGap(lsf, 0.1);
    assertThat(lsf).containsExactly(new double[] {0.955, 1.055, 2}, within(1e-15));
  }

  @Test
  void anyFrameIsRepaired() {
    Random random = new Random(2);
    for (int trial = 0; trial < 2000; trial++) {
      double[] lsf = random.doubles(1 + trial % 30, -0.5, 3.6).toArray();
      double gap = (1 - random.nextDouble()) * Math.PI / (lsf.length + 1);
      assertThat(Lsf.enforceGap(lsf, gap)).isEqualTo(LsfStatus.OK);
      for (int i = 0; i <= lsf.length; i++) {
        assertThat((i == lsf.length ? Math.PI : lsf[i]) - (i == 0 ? 0 : lsf[i - 1]))
            .isGreaterThan(gap - 1e-14);
      }
    }
  }

  @Test
  void bandwidthExpansionScalesThePoles() {
    double[] a = Filters.withRepeatedPole(3, 0.8);
    Lsf.expandBandwidth(a, 0.5, a);
    assertThat(a).containsExactly(Filters.withRepeatedPole(3, 0.4), within(1e-15));
  }

  @Test
  void weightsAreReciprocalGaps() {
    double[] lsf = {0.5, 0.75};
    Lsf.weights(lsf, lsf);
    assertThat(lsf).containsExactly(6, 4 + 1 / (Math.PI - 0.75));
  }

  @Test
  void aQuarterOfTheRateIsHalfOfPi() {
    double[] lsf = {Math.PI / 2};
    Lsf.toHz(lsf, 8000, lsf);
    assertThat(lsf[0]).isCloseTo(2000, within(1e-12));
    Lsf.fromHz(lsf, 16000, lsf);
    assertThat(lsf[0]).isCloseTo(Math.PI / 4, within(1e-15));
  }
}
