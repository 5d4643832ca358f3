package org.lsf4j.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lsf4j.bench.harness.Stoi;
import org.lsf4j.testvectors.Filters;
import org.lsf4j.testvectors.Recording;

class StoiTest {
  private final float[] speech = Arrays.copyOf(Recording.ITALIAN.samples(), 60_000);

  private double withNoise(double gain, double noise) {
    Random random = new Random(1);
    return Stoi.of(
        speech,
        Filters.narrow(
            Arrays.stream(Filters.widen(speech))
                .map(x -> gain * x + noise * random.nextGaussian())
                .toArray()));
  }

  @Test
  void aScaledCopyScoresOne() {
    assertThat(withNoise(0.1, 0)).isCloseTo(1, within(1e-6));
  }

  @Test
  void theScoreFallsAsNoiseRises() {
    assertThat(List.of(withNoise(0, 1), withNoise(1, 0.3), withNoise(1, 0.1), withNoise(1, 0.01)))
        .isSorted();
    assertThat(withNoise(0, 1)).isLessThan(0.5);
  }
}
