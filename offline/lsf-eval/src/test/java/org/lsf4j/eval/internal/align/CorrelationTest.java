package org.lsf4j.eval.internal.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CorrelationTest {
  /** The shorter stretches are summed directly, and the longer go through the transform. */
  @ParameterizedTest
  @ValueSource(ints = {100, 299, 300, 512, 513, 5000})
  void aScaledAndInvertedCopyIsFoundAtAnyOffset(int length) {
    Random random = new Random(length);
    double[] stretch = random.doubles(length, -1, 1).toArray();
    for (int offset : new int[] {0, (length - 100) / 3, length - 100}) {
      double[] template =
          Arrays.stream(stretch, offset, offset + 100).map(x -> -1e-6 * x).toArray();
      Correlation.Peak peak = Correlation.best(template, stretch);
      assertThat(peak.lag()).isEqualTo(offset);
      assertThat(peak.correlation()).isCloseTo(-1, within(1e-9));
    }
  }
}
