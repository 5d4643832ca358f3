package org.lsf4j.core.internal.refine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.core.internal.chain.Chebyshev;

class RoundingTest {
  /** Returns the error of Clenshaw's recurrence on a series that starts with 1. */
  private static double error(double[] series, double y) {
    BigDecimal older = BigDecimal.ZERO;
    BigDecimal newer = BigDecimal.ONE;
    for (int k = 1; k < series.length; k++) {
      BigDecimal next =
          new BigDecimal(y)
              .multiply(newer)
              .add(new BigDecimal(series[k]))
              .subtract(k == series.length - 1 ? older.add(older) : older);
      older = newer;
      newer = next;
    }
    return new BigDecimal(Chebyshev.value(series, y)).subtract(newer).abs().doubleValue();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 9, 10, 32, 128})
  void theAllowanceCoversTheErrorWhereItIsLargestWithoutDwarfingIt(int order) {
    Random random = new Random(order);
    double worst = 0;
    for (int trial = 0; trial < 300; trial++) {
      double[] series =
          DoubleStream.concat(DoubleStream.of(1), random.doubles((order + 1) / 2)).toArray();
      double size = Arrays.stream(series).sum();
      worst = Math.max(worst, error(series, 2 - 1e-4 * random.nextDouble()) / size);
    }
    assertThat(Rounding.doubleNoise(order)).isBetween(worst, 200 * worst);
  }
}
