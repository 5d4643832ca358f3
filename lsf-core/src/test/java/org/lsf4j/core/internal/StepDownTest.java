package org.lsf4j.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lsf4j.core.Reflection;
import org.lsf4j.core.internal.lattice.StepDown;
import org.lsf4j.testvectors.Filters;

/** Holds the test of stability to Schur's recursion in 200 digits. */
class StepDownTest {
  private static final MathContext DIGITS = new MathContext(200);

  /** Returns 1 - |k| from the highest k down, as far as the first that is not above 0. */
  private static List<Double> room(double[] filter) {
    BigDecimal[] a = Arrays.stream(filter).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
    List<Double> room = new ArrayList<>();
    for (int m = a.length - 1; m > 0 && room.stream().allMatch(r -> r > 0); m--) {
      BigDecimal k = a[m].divide(a[0], DIGITS);
      room.add(BigDecimal.ONE.subtract(k.abs()).doubleValue());
      BigDecimal[] lower = new BigDecimal[m];
      for (int i = 0; i < m; i++) {
        lower[i] = a[i].subtract(k.multiply(a[m - i]), DIGITS);
      }
      a = lower;
    }
    return room;
  }

  @Test
  void filtersARoundingFromTheEdgeAreJudgedRightlyAtAnyScale() {
    Random random = new Random(1);
    int stable = 0;
    for (int trial = 0; trial < 1500; trial++) {
      int order = 2 + trial % 15;
      double scale = Math.scalb(trial % 2 == 0 ? 1 : -1.3, random.nextInt(-1000, 1000));
      double[] a =
          Arrays.stream(Filters.withPoleAt(random, order, 1)).map(x -> scale * x).toArray();
      List<Double> room = room(a);
      if (room.stream().anyMatch(r -> Math.abs(r) < 1e-18)) {
        continue;
      }
      boolean expected = room.stream().allMatch(r -> r > 0);
      StepDown stepDown = new StepDown(order);
      assertThat(stepDown.run(a)).isEqualTo(expected ? Verdict.OK : Verdict.UNSTABLE);
      assertThat(new Reflection(order).isStable(a)).isEqualTo(expected);
      for (int m = order - 1; expected && m >= order - 2; m--) {
        assertThat(Math.min(stepDown.onePlusK[m], stepDown.oneMinusK[m]))
            .isCloseTo(room.get(order - 1 - m), withinPercentage(1e-9));
      }
      stable += expected ? 1 : 0;
    }
    assertThat(stable).isBetween(400, 1000);
  }

  @Test
  void theRoomLeftByARealPoleNearEitherEndKeepsItsDigits() {
    Random random = new Random(3);
    for (int trial = 0; trial < 200; trial++) {
      int order = 2 + trial % 9;
      double pole = (random.nextBoolean() ? 1 : -1) * (1 - 1e-12);
      double[] a =
          Filters.multiply(
              Filters.withReflections(random, order - 1, 0.5), new double[] {1, -pole});
      StepDown stepDown = new StepDown(order);
      assertThat(stepDown.run(a)).isEqualTo(Verdict.OK);
      assertThat(pole > 0 ? stepDown.onePlusK[0] : stepDown.oneMinusK[0])
          .isCloseTo(room(a).get(order - 1), withinPercentage(1e-9));
    }
  }

  @Test
  void aPoleExactlyOnTheCircleIsNeverStable() {
    Random random = new Random(2);
    for (int trial = 0; trial < 3000; trial++) {
      // Eight bits a factor keep the product exact.
      double[] a = {1, random.nextInt(-255, 256) / 128.0, 1};
      for (int factor = 0; factor <= trial % 4; factor++) {
        a =
            Filters.multiply(
                a,
                new double[] {
                  1, (random.nextBoolean() ? 1 : -1) * random.nextInt(200, 256) / 256.0
                });
      }
      assertThat(new StepDown(a.length - 1).run(a)).isEqualTo(Verdict.UNSTABLE);
      assertThat(new Reflection(a.length - 1).isStable(a)).isFalse();
    }
  }
}
