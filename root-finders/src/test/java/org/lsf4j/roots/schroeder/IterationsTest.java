package org.lsf4j.roots.schroeder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lsf4j.roots.Examples.DOUBLE;
import static org.lsf4j.roots.Examples.SIMPLE;
import static org.lsf4j.roots.Examples.assertIterates;
import static org.lsf4j.roots.Examples.assertOrder;
import static org.lsf4j.roots.Examples.polynomial;
import static org.lsf4j.roots.Examples.real;
import static org.lsf4j.roots.Examples.reals;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.roots.Examples;
import org.lsf4j.roots.Iteration;
import org.lsf4j.roots.Polynomial;
import org.lsf4j.testvectors.Json;

class IterationsTest {
  @ParameterizedTest
  @CsvSource({
    "NEWTON, 2, 1",
    "I, 2, 2",
    "II, 2, 2",
    "II_A, 2, 2",
    "IV, 3, 1",
    "IV_A, 3, 2",
    "IV_B, 3, 3",
    "V, 4, 1",
    "V_A, 4, 2",
    "V_B, 4, 4",
    "VI, 3, 1",
    "VI_A, 3, 3"
  })
  void newtonVariantsHaveTheirOrders(NewtonVariant variant, int atSimple, int atDouble) {
    assertOrder(atSimple, variant.on(SIMPLE, 1));
    assertOrder(atDouble, variant.on(DOUBLE, 2));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 7})
  void schroederHasAnyOrder(int k) {
    Polynomial steep = Polynomial.withZeros(reals(0, -1, -1.5, -4));
    assertOrder(k, e -> Schroeder.series(steep, k).step(real(e)).abs(), 0.01);
    assertOrder(k, e -> Schroeder.recursive(steep, k).step(real(e)).abs(), 0.01);
  }

  @Test
  void theOtherOrders() {
    assertOrder(1, NewtonVariant.fixedSlope(SIMPLE, real(0.5)));
    assertOrder(2, DivisionFree.of(SIMPLE, 2));
    assertOrder(3, DivisionFree.of(SIMPLE, 3));
    assertThatIllegalArgumentException().isThrownBy(() -> DivisionFree.of(DOUBLE, 2));
  }

  @Test
  void accelerationRaisesTheOrder() {
    Iteration newton = NewtonVariant.NEWTON.on(Polynomial.of(3, 1, 1, 0), 1);
    Function<Double, List<Complex>> z =
        e -> Stream.iterate(real(e), newton::step).limit(3).toList();
    assertOrder(
        5,
        e -> Acceleration.fromIterates(real(e), z.apply(e).get(1), z.apply(e).get(2), 2).abs(),
        0.02);
    assertOrder(
        6,
        e -> Acceleration.fromConstant(z.apply(e).get(1), z.apply(e).get(2), 2, Complex.ONE).abs(),
        0.02);
  }

  @Test
  void chapterThree() {
    Json example = Examples.of("kotze", "III-cubic");
    Polynomial f = polynomial(example);
    assertIterates(NewtonVariant.NEWTON.on(f, 1), 2, example.get("verified", "newton"));
    assertIterates(NewtonVariant.fixedSlope(f, real(2)), 2, example.get("verified", "modIII"));
    assertIterates(NewtonVariant.IV.on(f, 1), 2, example.get("verified", "modIV"));
    assertIterates(NewtonVariant.V.on(f, 1), 2, example.get("verified", "modV"));
  }

  @Test
  void chapterFour() {
    Json root = Examples.of("kotze", "IV-sqrt2");
    assertIterates(DivisionFree.of(polynomial(root), 2), 1, root.get("verified", "eq4_6"));
    assertIterates(DivisionFree.of(polynomial(root), 3), 1, root.get("verified", "eq4_7"));
    assertIterates(
        NewtonVariant.VI.on(polynomial(root), 1), 10, root.get("verified", "frameFrom10"));
    Json cubic = Examples.of("kotze", "IV-reduced-cubic");
    assertIterates(NewtonVariant.VI.on(polynomial(cubic), 1), 2, cubic.get("verified", "frame"));
  }

  @Test
  void chapterTen() {
    Json example = Examples.of("kotze", "X-example");
    Polynomial f = polynomial(example);
    assertThat(
            IntStream.rangeClosed(2, 8)
                .mapToDouble(k -> Schroeder.recursive(f, k).step(real(-0.75)).real())
                .toArray())
        .containsExactly(example.get("verified", "oneStepOrders2to8").numbers(), within(1e-14));
    double[] bounds = {3, 12, 16, 8};
    for (int n = 1; n <= 4; n++) {
      assertThat(new ErrorBound(5.8, 1e-8, Arrays.copyOf(bounds, n)).constant())
          .isCloseTo(example.get("verified", "C2toC5").numbers()[n - 1], withinPercentage(0.002));
    }
  }

  @Test
  void theErrorBoundHolds() {
    // For z^2 - 2 within 0.06 of 1.44, the slope exceeds 2.7 and f''/2 is 1.
    ErrorBound bound = new ErrorBound(2.7, 0.03, 1);
    Iteration newton = Schroeder.recursive(Polynomial.of(1, 0, -2), 2);
    assertThat(newton.step(newton.step(real(1.44))).real() - Math.sqrt(2))
        .isBetween(bound.after(2) / 3, bound.after(2));
    assertThat(new ErrorBound(0.1, 0.5, 1).after(9)).isInfinite();
  }

  @Test
  void theCheapestOrderChangesWhereThePaperSays() {
    assertThat(List.of(Schroeder.cheapestOrder(14.2), Schroeder.cheapestOrder(14.3)))
        .containsExactly(2, 3);
  }
}
