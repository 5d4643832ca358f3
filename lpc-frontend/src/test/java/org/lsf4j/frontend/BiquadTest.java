package org.lsf4j.frontend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BiquadTest {
  /** Returns the power gain for a tone, once the start has died away. */
  private static double gain(Biquad filter, double hz) {
    double power = 0;
    for (int n = 0; n < 16_000; n++) {
      double y = filter.next(Math.sin(2 * Math.PI * hz * n / 8000));
      power += n < 8000 ? 0 : y * y / 4000;
    }
    return power;
  }

  @ParameterizedTest
  @ValueSource(doubles = {100, 1000, 3000})
  void theResponsesAreButterworths(double hz) {
    double ratio = Math.pow(Math.tan(Math.PI * hz / 8000) / Math.tan(Math.PI / 8), 4);
    assertThat(gain(Biquad.lowPass(8000, 1000), hz)).isCloseTo(1 / (1 + ratio), within(1e-9));
    assertThat(gain(Biquad.highPass(8000, 1000), hz)).isCloseTo(ratio / (1 + ratio), within(1e-9));
  }

  @Test
  void anEqualiserHasItsMiddleGainAtItsCentre() {
    assertThat(gain(Biquad.equalizer(8000, 500, 2, 1, 3, 1), 500)).isCloseTo(9, within(1e-9));
  }
}
