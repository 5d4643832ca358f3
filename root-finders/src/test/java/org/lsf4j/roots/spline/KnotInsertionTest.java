package org.lsf4j.roots.spline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lsf4j.roots.Examples.assertSameZeros;
import static org.lsf4j.roots.Examples.polynomial;
import static org.lsf4j.roots.Examples.reals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.lsf4j.roots.Examples;
import org.lsf4j.roots.Zeros;
import org.lsf4j.testvectors.Json;

class KnotInsertionTest {
  private static Spline spline(Json example) {
    Json input = example.get("input");
    return Spline.of(
        (int) input.get("degree").number(),
        input.get("knots").numbers(),
        input.get("coefficients").numbers());
  }

  @Test
  void theErrorSquaresEveryTwoInsertionsAsInTableOne() {
    Json example = Examples.of("morkenReimers", "figure-1-table-1");
    double zero = example.get("verified", "zero").number();
    List<Double> iterates = new ArrayList<>();
    assertSameZeros(
        KnotInsertion.search(spline(example), 1, true, iterates::add).found(), reals(zero), 1e-15);
    for (int i = 0; i < 4; i++) {
      assertThat(zero - iterates.get(2 * i))
          .isCloseTo(
              example.get("printed", "errorsOfX1X3X5etc").numbers()[i], withinPercentage(0.5));
    }
    assertSameZeros(KnotInsertion.all(spline(example)).found(), reals(zero, 1), 1e-15);
  }

  @Test
  void fiveZerosTogetherOrOneByOne() {
    Json example = Examples.of("morkenReimers", "five-zeros");
    List<Complex> zeros = reals(example.get("verified", "zeros").numbers());
    assertSameZeros(KnotInsertion.all(spline(example)).found(), zeros, 1e-14);
    assertSameZeros(
        KnotInsertion.following(spline(example), 4).found(), zeros.subList(3, 4), 1e-14);
  }

  @Test
  void aSignChangeOfThePolygonAloneIsNoZero() {
    Spline f =
        Spline.bernstein(polynomial(Examples.of("morkenReimers", "false-sign-change")), 0, 1);
    assertThat(f.value(0.5)).isCloseTo(0.01, within(1e-15));
    assertThat(KnotInsertion.all(f)).isEqualTo(new Zeros(List.of(), 0));
  }

  @Test
  void randomSplinesShowNoOtherSignChange() {
    Random random = new Random(5);
    for (int trial = 0; trial < 60; trial++) {
      int degree = 1 + trial % 5;
      double[] knots =
          IntStream.rangeClosed(-degree, 8 + degree)
              .mapToDouble(i -> Math.max(0, Math.min(8, i)))
              .toArray();
      Spline f = Spline.of(degree, knots, random.doubles(8 + degree, -1, 1).toArray());
      long changes =
          IntStream.range(0, 2048)
              .filter(i -> f.value(i / 256.0) * f.value((i + 1) / 256.0) < 0)
              .count();
      assertThat(KnotInsertion.all(f).found())
          .hasSize((int) changes)
          .allMatch(z -> Math.abs(f.value(z.real())) < 1e-13);
    }
  }
}
