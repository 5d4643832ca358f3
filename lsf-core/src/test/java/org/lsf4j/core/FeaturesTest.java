package org.lsf4j.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.testvectors.Allocation;
import org.lsf4j.testvectors.Corruption;
import org.lsf4j.testvectors.ExactStability;
import org.lsf4j.testvectors.Filters;
import org.lsf4j.testvectors.Recording;

/** The cepstrum and the formants, against filters that are built from their poles. */
class FeaturesTest {
  private static double[] resonator(double hz, double bandwidth) {
    double radius = Math.exp(-Math.PI * bandwidth / 8000);
    return new double[] {1, -2 * radius * Math.cos(2 * Math.PI * hz / 8000), radius * radius};
  }

  @Test
  void theCepstrumIsTheSumOfThePolesPowersOverN() {
    double[] a = Filters.multiply(resonator(700, 100), new double[] {3, -1.5});
    double radius = Math.exp(-Math.PI * 100 / 8000);
    double[] c = new double[30];
    assertThat(new Cepstrum(3).fromLpc(a, 0.25, c)).isEqualTo(LsfStatus.OK);
    assertThat(c[0]).isCloseTo(Math.log(0.25), within(1e-15));
    for (int n = 1; n < c.length; n++) {
      double powers =
          2 * Math.pow(radius, n) * Math.cos(n * 2 * Math.PI * 700 / 8000) + Math.pow(0.5, n);
      assertThat(c[n]).isCloseTo(powers / n, within(1e-13));
    }
    assertThat(new Cepstrum(3).fromLpc(a, 0, c)).isEqualTo(LsfStatus.NOT_FINITE);
  }

  @Test
  void formantsAreThePolesWithinTheLimitsInOrder() {
    double[] a =
        Stream.of(
                resonator(2400, 150),
                resonator(500, 60),
                resonator(1500, 90),
                resonator(40, 50),
                resonator(3000, 900),
                new double[] {1, -0.9},
                new double[] {1, 0.7},
                new double[] {1, 0})
            .reduce(Filters::multiply)
            .orElseThrow();
    double[] out = new double[8];
    assertThat(new Formants(13, 8000).fromLpc(a, out)).isEqualTo(LsfStatus.OK);
    assertThat(Arrays.copyOf(out, 6))
        .containsExactly(new double[] {500, 60, 1500, 90, 2400, 150}, within(1e-6));
    assertThat(out[6]).isNaN();
    double[] two = new double[4];
    new Formants(13, 8000).fromLpc(a, two);
    assertThat(two).isEqualTo(Arrays.copyOf(out, 4));
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 10, 16, 40})
  void speechAlwaysSettlesAndArbitraryBitsGetATrueStatus(int order) {
    Formants formants = new Formants(order, 8000);
    Cepstrum cepstrum = new Cepstrum(order);
    Random random = new Random(order);
    double[] out = new double[8];
    for (double[] a : Recording.ITALIAN.filters(order, 40 * order)) {
      assertThat(formants.fromLpc(a, out)).isEqualTo(LsfStatus.OK);
      double[] spoiled = Corruption.spoil(random, a);
      boolean stable = ExactStability.isStable(spoiled);
      assertThat(formants.fromLpc(spoiled, out) != LsfStatus.OK || stable).isTrue();
      assertThat(
              cepstrum.fromLpc(spoiled, 1, out) != LsfStatus.OK
                  || (stable && Arrays.stream(out).allMatch(Double::isFinite)))
          .isTrue();
    }
    double[] a = Recording.ITALIAN.filters(order, 20_000).get(2);
    Runnable both =
        () -> {
          formants.fromLpc(a, out);
          cepstrum.fromLpc(a, 0.1, out);
        };
    assertThat(Allocation.bytesWhenWarm(both)).isZero();
  }
}
