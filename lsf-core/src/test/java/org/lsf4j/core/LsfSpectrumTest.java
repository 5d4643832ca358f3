package org.lsf4j.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.testvectors.Oracle;
import org.lsf4j.testvectors.Recording;

class LsfSpectrumTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 10, 16, 64})
  void powerAndDistortionMatchTheCoefficients(int order) {
    List<double[]> filters = Recording.ENGLISH.filters(order, 15_000);
    LsfSpectrum spectrum = new LsfSpectrum(order, 101, 0.2, 2.9);
    assertThat(spectrum.frequency(50)).isCloseTo(1.55, within(1e-15));
    double[] power = new double[101];
    double[] reference = filters.get(0);
    for (double[] a : filters) {
      spectrum.power(Solvers.exact(a), power);
      double squares = 0;
      for (int i = 0; i < power.length; i++) {
        double w = spectrum.frequency(i);
        assertThat(power[i]).isCloseTo(Oracle.power(a, w), withinPercentage(1e-7));
        squares += Math.pow(10 * Math.log10(Oracle.power(a, w) / Oracle.power(reference, w)), 2);
      }
      assertThat(spectrum.distortion(Solvers.exact(reference), Solvers.exact(a)))
          .isCloseTo(Math.sqrt(squares / 101), within(1e-9));
    }
  }
}
