package org.lsf4j.roots.lsf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.lsf4j.roots.Examples.assertSameZeros;
import static org.lsf4j.roots.Examples.randomZeros;
import static org.lsf4j.roots.Examples.real;
import static org.lsf4j.roots.Examples.reals;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.roots.Polynomial;
import org.lsf4j.roots.Zeros;
import org.lsf4j.testvectors.Filters;
import org.lsf4j.testvectors.Recording;

class RootFinderTest {
  @ParameterizedTest
  @EnumSource
  void everyFamilyAgreesWithExactOnSpeech(RootFinder family) {
    for (int order : new int[] {1, 2, 10, 11, 16}) {
      CrossCheck check = new CrossCheck(order);
      check.add(family.name(), family.solver(order), 1e-9);
      for (Recording recording : Recording.values()) {
        recording.filters(order, 3000).forEach(a -> assertThat(check.check(a)).isEmpty());
      }
      assertThat(check.entries().get(0).failures()).isZero();
    }
  }

  @Tag("long")
  @ParameterizedTest
  @EnumSource
  void noFamilyIsWrongInSilenceOnHardFilters(RootFinder family) {
    Random random = new Random(10);
    int solved = 0;
    int stable = 0;
    for (int trial = 0; trial < 200; trial++) {
      int order = 1 + trial % 20;
      CrossCheck check = new CrossCheck(order);
      check.add(family.name(), family.solver(order), 1e-9);
      double[] a = Filters.any(random, order);
      a[order] = trial % 37 == 0 ? Double.NaN : a[order];
      assertThat(check.check(a)).isEmpty();
      stable += check.framesWithoutLsfs() == 0 ? 1 : 0;
      solved += check.framesWithoutLsfs() == 0 && check.entries().get(0).failures() == 0 ? 1 : 0;
    }
    assertThat(stable).isGreaterThan(100);
    assertThat(solved).isGreaterThanOrEqualTo(stable * 9 / 10);
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(ints = {24, 32})
  void coefficientMatchingSolvesSpeechAtHighOrders(int order) {
    CrossCheck check = new CrossCheck(order);
    check.add("matching", RootFinder.COEFFICIENT_MATCHING.solver(order), 1e-9);
    for (Recording recording : Recording.values()) {
      recording.filters(order, 480).forEach(a -> assertThat(check.check(a)).isEmpty());
    }
    assertThat(check.entries().get(0).failures()).isZero();
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"KNOT_INSERTION", "PALINDROMIC"})
  void theGeneralFamiliesFactorRandomComplexPolynomials(RootFinder family) {
    Random random = new Random(11);
    for (int trial = 0; trial < 60; trial++) {
      List<Complex> zeros = randomZeros(random, 1 + trial % 12);
      assertSameZeros(family.zeros(Polynomial.withZeros(zeros)).found(), zeros, 1e-8);
    }
  }

  @Test
  void palindromicFactorsNeedNotEndAsConjugatePairs() {
    CrossCheck check = new CrossCheck(24);
    check.add("palindromic", RootFinder.PALINDROMIC.solver(24), 1e-9);
    Recording.ENGLISH
        .filters(24, 160)
        .subList(180, 200)
        .forEach(a -> assertThat(check.check(a)).isEmpty());
    assertThat(check.entries().get(0).failures()).isZero();
  }

  @Test
  void theSpecialFamiliesSayWhatTheyCannotDo() {
    Zeros real = RootFinder.KNOT_INSERTION.zeros(Polynomial.of(1, -2, 1, -2));
    assertSameZeros(real.found(), reals(2), 1e-14);
    assertThat(real.missing()).isEqualTo(2);
    assertSameZeros(
        RootFinder.PALINDROMIC.zeros(Polynomial.of(2, -5, 2)).found(), reals(0.5, 2), 1e-14);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RootFinder.PALINDROMIC.zeros(Polynomial.of(1, 2, 3)));
  }

  @Test
  void theDefaultGetsMultipleZerosToFullPrecisionAndKeepsCloseOnesApart() {
    for (List<Complex> zeros :
        List.of(
            reals(1, 1, 1, 2),
            reals(0, 0, 3, 3, -2, -2, -2, 5),
            reals(0.125, 0.125, 0.125, 0.75, 0.75),
            Collections.nCopies(20, real(2)),
            List.of(Complex.I, Complex.I, Complex.I.negate(), Complex.I.negate()))) {
      assertSameZeros(RootFinder.zerosOf(Polynomial.withZeros(zeros)).found(), zeros, 1e-13);
    }
    assertSameZeros(
        RootFinder.zerosOf(Polynomial.withZeros(reals(1, 1.000001))).found(),
        reals(1, 1.000001),
        1e-9);
    assertThat(RootFinder.zerosOf(Polynomial.of(0, 0, 5))).isEqualTo(new Zeros(List.of(), 0));
  }
}
