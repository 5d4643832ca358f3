package org.lsf4j.roots.simultaneous;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.lsf4j.roots.Examples.SIMPLE;
import static org.lsf4j.roots.Examples.assertOrder;
import static org.lsf4j.roots.Examples.assertSameZeros;
import static org.lsf4j.roots.Examples.complexes;
import static org.lsf4j.roots.Examples.polynomial;
import static org.lsf4j.roots.Examples.reals;
import static org.lsf4j.roots.Examples.roots;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lsf4j.roots.Examples;
import org.lsf4j.roots.Polynomial;
import org.lsf4j.testvectors.Json;

class SimultaneousMethodTest {
  private static void assertSweepOrder(int order, SimultaneousMethod method) {
    Polynomial f = Polynomial.withZeros(reals(0, -0.7, 1));
    assertOrder(
        order, e -> method.sweep(f, reals(e, -0.7 + 2 * e, 1 + 0.5 * e)).get(0).abs(), 0.004);
  }

  @Test
  void theOrders() {
    assertSweepOrder(2, SimultaneousMethod.weierstrass());
    assertSweepOrder(5, SimultaneousMethod.zph());
    assertSweepOrder(2, SimultaneousMethod.mm(1.0 / 3));
    assertSweepOrder(5, SimultaneousMethod.mmFirstStage());
    assertOrder(3, SimultaneousMethod.ms(SIMPLE, 1.0 / 3));
  }

  @ParameterizedTest
  @CsvSource({"1, 1e-12", "2, 1e-6", "3, 1e-6", "4, 1e-5", "5, 1e-12"})
  void theExamples(int number, double tolerance) {
    Json example = Examples.of("shams", "example-" + number);
    List<SimultaneousMethod> methods =
        new ArrayList<>(List.of(SimultaneousMethod.weierstrass(), SimultaneousMethod.zph()));
    if (number == 1 || number == 5) {
      methods.addAll(List.of(SimultaneousMethod.mm(1.0 / 3), SimultaneousMethod.mmFirstStage()));
    }
    for (SimultaneousMethod method : methods) {
      assertSameZeros(
          method.zeros(polynomial(example), complexes(example.get("input", "starts"))).found(),
          roots(example),
          tolerance);
    }
  }

  @Test
  void aComplexPolynomialFromDefaultStarts() {
    Json example = Examples.of("shams", "basins-2");
    Polynomial f = Polynomial.of(complexes(example.get("input", "complexPoly")));
    assertSameZeros(SimultaneousMethod.zph().zeros(f).found(), roots(example), 1e-13);
  }

  @Test
  void equalStartsAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> SimultaneousMethod.zph().zeros(Polynomial.of(1, 0, -1), reals(1.17, 1.17)));
  }
}
