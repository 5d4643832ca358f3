package org.lsf4j.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TelephoneLineTest {
  private static float[] sent(int seed, double hz) {
    float[] samples = new float[4000];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) (0.3 * Math.sin(2 * Math.PI * hz * i / 8000));
    }
    new TelephoneLine(new Random(seed)).send(samples, samples.length, samples);
    return samples;
  }

  private static double power(float[] samples) {
    return IntStream.range(2000, 4000).mapToDouble(i -> samples[i] * samples[i]).sum();
  }

  @Test
  void itPassesTheTelephoneBandInAtMost256Levels() {
    for (int seed = 0; seed < 20_000; seed += 1000) {
      float[] middle = sent(seed, 1003);
      assertThat(power(middle))
          .isGreaterThan(8)
          .isGreaterThan(100 * power(sent(seed, 50)))
          .isGreaterThan(100 * power(sent(seed, 3950)));
      assertThat(IntStream.range(0, middle.length).mapToDouble(i -> middle[i]).distinct().count())
          .isBetween(50L, 256L);
    }
  }
}
