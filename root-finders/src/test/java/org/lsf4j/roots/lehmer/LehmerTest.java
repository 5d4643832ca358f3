package org.lsf4j.roots.lehmer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lsf4j.roots.Examples.assertSameZeros;
import static org.lsf4j.roots.Examples.polynomial;
import static org.lsf4j.roots.Examples.randomZeros;
import static org.lsf4j.roots.Examples.reals;
import static org.lsf4j.roots.Examples.roots;

import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.roots.Examples;
import org.lsf4j.roots.Polynomial;
import org.lsf4j.testvectors.Json;

class LehmerTest {
  @Test
  void theQuinticWithItsConditionNumbers() {
    Json example = Examples.of("stewart", "quintic");
    Polynomial f = polynomial(example);
    assertSameZeros(Lehmer.zeros(f).found(), roots(example), 1e-13);
    assertThat(roots(example).stream().mapToDouble(f::condition).toArray())
        .containsExactly(example.get("verified", "cond").numbers(), within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"wilkinson-10", "triple"})
  void illConditionedZeros(String id) {
    Json verified = Examples.of("stewart", id).get("verified");
    assertSameZeros(
        Lehmer.zeros(polynomial(Examples.of("stewart", id))).found(),
        reals(verified.get("zeros").numbers()),
        verified.get("tolerance").number());
  }

  @Test
  void sixtyDecadesOverflowNothing() {
    List<Complex> zeros = Lehmer.zeros(polynomial(Examples.of("stewart", "wide-range"))).found();
    assertThat(zeros.stream().mapToDouble(z -> Math.log10(z.real())).toArray())
        .containsExactly(new double[] {-30, 0, 30}, within(1e-13));
  }

  @Test
  void theDiscTestAgreesWithKnownZeros() {
    Random random = new Random(6);
    for (int trial = 0; trial < 500; trial++) {
      List<Complex> zeros = randomZeros(random, 1 + trial % 9);
      Complex centre = randomZeros(random, 1).get(0);
      double radius = random.nextDouble();
      assertThat(Lehmer.hasZeroIn(Polynomial.withZeros(zeros), centre, radius))
          .isEqualTo(zeros.stream().anyMatch(z -> z.subtract(centre).abs() <= radius));
    }
  }
}
