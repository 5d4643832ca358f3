package org.lsf4j.core.internal.refine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundingTest {
  /** Returns the error of Clenshaw's recurrence on a series that starts with 1. */
  private static double error(double[] series, double y) {
    double older = 0;
    double newer = 1;
    BigDecimal exactOlder = BigDecimal.ZERO;
    BigDecimal exactNewer = BigDecimal.ONE;
    for (int k = 0; k < series.length; k++) {
      int weight = k == series.length - 1 ? 2 : 1;
      double next = y * newer + (series[k] - weight * older);
      BigDecimal exactNext =
          new BigDecimal(y)
              .multiply(exactNewer)
              .add(new BigDecimal(series[k]))
              .subtract(exactOlder.multiply(BigDecimal.valueOf(weight)));
      older = newer;
      newer = next;
      exactOlder = exactNewer;
      exactNewer = exactNext;
    }
    return new BigDecimal(newer).subtract(exactNewer).abs().doubleValue();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 9, 10, 32, 128})
  void theAllowanceCoversTheErrorWhereItIsLargestWithoutDwarfingIt(int order) {
    Random random = new Random(order);
    double worst = 0;
    for (int trial = 0; trial < 300; trial++) {
      double[] series = random.doubles((order + 1) / 2).toArray();
      double size = 1 + Arrays.stream(series).sum();
      worst = Math.max(worst, error(series, 2 - 1e-4 * random.nextDouble()) / size);
    }
    assertThat(Rounding.doubleNoise(order)).isBetween(worst, 200 * worst);
  }
}
