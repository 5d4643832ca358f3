package org.lsf4j.roots.schroeder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lsf4j.roots.Examples.assertSameZeros;
import static org.lsf4j.roots.Examples.complexes;
import static org.lsf4j.roots.Examples.polynomial;
import static org.lsf4j.roots.Examples.randomZeros;
import static org.lsf4j.roots.Examples.roots;

import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.lsf4j.roots.Examples;
import org.lsf4j.roots.Polynomial;
import org.lsf4j.testvectors.Json;

class RootLocationTest {
  @Test
  void noBoundIsEverViolated() {
    Random random = new Random(3);
    int rings = 0;
    for (int trial = 0; trial < 200; trial++) {
      List<Complex> zeros =
          randomZeros(random, 2 + trial % 7).stream()
              .map(z -> z.multiply(Math.exp(2 * random.nextGaussian())))
              .toList();
      Polynomial f = Polynomial.withZeros(zeros);
      double largest = zeros.stream().mapToDouble(Complex::abs).max().orElseThrow();
      assertThat(largest).isBetween(RootLocation.birkhoff(f).inner(), RootLocation.cauchy(f));
      assertThat(RootLocation.kuniyeda(f, 1.5)).isBetween(largest, RootLocation.montel(f, 1.5));
      for (int k = 1; k < f.degree(); k++) {
        for (RootLocation.Annulus ring : RootLocation.pellet(f, k).stream().toList()) {
          assertThat(zeros.stream().filter(z -> z.abs() <= ring.inner())).hasSize(k);
          assertThat(zeros.stream().filter(z -> z.abs() < ring.outer())).hasSize(k);
          rings++;
        }
      }
      double x = random.nextGaussian();
      assertThat(RootLocation.countRightOf(f, x))
          .hasValue((int) zeros.stream().filter(z -> z.real() > x).count());
    }
    assertThat(rings).isGreaterThan(100);
    assertThat(RootLocation.cauchy(Polynomial.of(1, -1, -1)))
        .isCloseTo((1 + Math.sqrt(5)) / 2, within(1e-14));
  }

  @Test
  void chapterNine() {
    Json real = Examples.of("kotze", "IX-test-fraction");
    assertThat(TestFraction.of(polynomial(real), 0).c())
        .containsExactly(real.get("verified", "c").numbers(), within(1e-14));
    Json example = Examples.of("kotze", "IX-example-1");
    Polynomial f = Polynomial.of(complexes(example.get("input", "complexPoly")));
    assertThat(TestFraction.of(f, 0).c())
        .containsExactly(example.get("verified", "c").numbers(), within(1e-14));
    assertThat(RootLocation.countRightOf(f, 1.001)).hasValue(1);
    assertThat(RootLocation.countRightOf(f, 1.002)).hasValue(0);
    assertSameZeros(Schroeder.zeros(f).found(), roots(example), 1e-11);
    assertThat(RootLocation.countRightOf(polynomial(Examples.of("kotze", "IX-quadrants")), 0))
        .hasValue(0);
  }

  @Test
  void aVanishingPivotIsSteppedAroundButAZeroOnTheLineIsNot() {
    assertThat(RootLocation.countRightOf(polynomial(Examples.of("kotze", "IX-example-2")), 0))
        .hasValue(2);
    assertThat(RootLocation.countRightOf(Polynomial.of(1, 1, 1, 1), 0)).isEmpty();
  }
}
