package org.lsf4j.eval.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistortionsTest {
  private static Distortions of(DoubleStream values) {
    Distortions distortions = new Distortions();
    values.forEach(
        value -> {
          distortions.count(value);
          distortions.addToSum(value);
        });
    return distortions;
  }

  @Test
  void twoHalvesOfARampGiveItsClosedForms() {
    Distortions ramp = of(IntStream.rangeClosed(1, 500).mapToDouble(i -> i / 200.0));
    ramp.add(of(IntStream.rangeClosed(501, 1000).mapToDouble(i -> i / 200.0)));
    assertThat(ramp.frames()).isEqualTo(1000);
    assertThat(ramp.mean()).isCloseTo(2.5025, within(1e-12));
    assertThat(ramp.worst()).isEqualTo(5);
    assertThat(ramp.percentOver(2)).isCloseTo(60, within(1e-12));
    assertThat(ramp.percentile(90)).isCloseTo(4.5, within(0.045));
  }

  @ParameterizedTest
  @CsvSource({"0.9,1,3,0", "1.1,0,0,1", "0.5,2,3,1", "0.5,1,4.1,1"})
  void eachRuleOfTransparencyCountsAlone(double usual, int outliers, double outlier, int faults) {
    assertThat(
            of(IntStream.range(0, 100).mapToDouble(i -> i < outliers ? outlier : usual)).faults())
        .hasSize(faults);
  }
}
