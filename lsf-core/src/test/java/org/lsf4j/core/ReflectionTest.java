package org.lsf4j.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.testvectors.Filters;
import org.lsf4j.testvectors.Oracle;

class ReflectionTest {
  @Test
  void orderTwoHasAClosedForm() {
    double[] a = new double[3];
    Reflection.toLpc(new double[] {0.5, -0.25}, a);
    assertThat(a).containsExactly(1, 0.375, -0.25);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 9, 10, 33, 128})
  void coefficientsSurviveARoundTripAndGiveTheFiltersFrequencies(int order) {
    double limit = Math.min(0.9, 2 / Math.sqrt(order));
    double[] k = new Random(order).doubles(order, -limit, limit).toArray();
    double[] a = new double[order + 1];
    Reflection.toLpc(k, a);
    Reflection reflection = new Reflection(order);
    double[] out = new double[order];
    assertThat(reflection.fromLpc(a, out)).isEqualTo(LsfStatus.OK);
    assertThat(out).containsExactly(k, within(1e-11));
    assertThat(reflection.toLsf(k, out)).isEqualTo(LsfStatus.OK);
    for (int i = 0; i < order; i++) {
      assertThat(Oracle.brackets(a, i, out[i], 1e-12)).isTrue();
    }
  }

  @Test
  void theStabilityTestAgreesWithTheOracle() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      double[] a = Filters.any(random, 1 + trial % 20);
      assertThat(new Reflection(a.length - 1).isStable(a)).isEqualTo(Oracle.isStable(a));
    }
  }

  @Test
  void badCoefficientsGetAStatus() {
    Reflection reflection = new Reflection(2);
    double[] lsf = new double[2];
    assertThat(reflection.toLsf(new double[] {0, -1}, lsf)).isEqualTo(LsfStatus.UNSTABLE);
    assertThat(reflection.toLsf(new double[] {Double.NaN, 0}, lsf)).isEqualTo(LsfStatus.NOT_FINITE);
    assertThat(lsf).containsOnly(0);
  }
}
