package org.lsf4j.roots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lsf4j.roots.Examples.DOUBLE;
import static org.lsf4j.roots.Examples.real;

import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.lsf4j.roots.elliptic.WeierstrassP;
import org.lsf4j.roots.schroeder.NewtonVariant;

class IterationTest {
  @Test
  void aCycleOrAWanderIsNotAZero() {
    assertThat(NewtonVariant.NEWTON.on(Polynomial.of(1, 0, -2, 2), 1).solve(Complex.ZERO))
        .isEmpty();
    assertThat(NewtonVariant.NEWTON.on(Polynomial.of(1, 0, 1), 1).solve(real(0.3))).isEmpty();
  }

  @Test
  void aPoleIsNotAZeroThoughItAttracts() {
    assertThat(NewtonVariant.I.on(new WeierstrassP(), 1).solve(real(0.05))).isEmpty();
  }

  @Test
  void aZeroAtTheOriginIsFound() {
    assertThat(NewtonVariant.NEWTON.on(DOUBLE, 1).solve(real(0.1))).contains(Complex.ZERO);
  }
}
