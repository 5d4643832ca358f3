package org.lsf4j.roots.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lsf4j.roots.Examples.SIMPLE;
import static org.lsf4j.roots.Examples.assertOrder;
import static org.lsf4j.roots.Examples.assertSameZeros;
import static org.lsf4j.roots.Examples.complexes;
import static org.lsf4j.roots.Examples.polynomial;
import static org.lsf4j.roots.Examples.randomZeros;
import static org.lsf4j.roots.Examples.reals;
import static org.lsf4j.roots.Examples.roots;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.lsf4j.roots.Examples;
import org.lsf4j.roots.Polynomial;
import org.lsf4j.roots.Zeros;
import org.lsf4j.testvectors.Json;

class CoefficientMatchingTest {
  @Test
  void tablesOneAndTwo() {
    Json example = Examples.of("starerNehorai", "example-1");
    List<Complex> starts =
        IntStream.rangeClosed(1, 5).mapToObj(k -> Complex.ofCis(2 * Math.PI * k / 5)).toList();
    CoefficientMatching tracker = new CoefficientMatching(starts, 1);
    for (Json row : example.get("verified", "iterates").elements()) {
      List<Complex> x = tracker.track(polynomial(example)).orElseThrow();
      assertSameZeros(List.of(x.get(0), x.get(1), x.get(4)), complexes(row), 1e-8);
    }
    assertSameZeros(
        CoefficientMatching.zeros(polynomial(example), starts).found(), roots(example), 1e-12);
  }

  @Test
  void theUpdateIsWeierstrassOfOrderTwo() {
    List<Complex> x = randomZeros(new Random(8), 4);
    Complex product =
        x.stream().skip(1).map(x.get(0)::subtract).reduce(Complex.ONE, Complex::multiply);
    assertSameZeros(
        new CoefficientMatching(x, 1).track(SIMPLE).orElseThrow().subList(0, 1),
        List.of(x.get(0).subtract(SIMPLE.value(x.get(0)).divide(product))),
        1e-12);
    assertOrder(
        2,
        e ->
            new CoefficientMatching(reals(e, e - 1.5, e - 2.5, 4), 1)
                .track(SIMPLE)
                .orElseThrow()
                .get(0)
                .abs(),
        0.01);
  }

  private static List<Complex> moving(int time) {
    double phi = Math.PI / 2 + 0.5 * Math.sin(2 * Math.PI * time / 100);
    return Stream.of(
            Complex.ofCartesian(0.6, 0.4),
            Complex.ofCartesian(-0.6, 0.4),
            Complex.ofCartesian(0.2, 0.8),
            Complex.ofCartesian(-0.2, 0.8),
            Complex.ofPolar(0.7, phi))
        .flatMap(z -> Stream.of(z, z.conj()))
        .toList();
  }

  @Test
  void oneUpdateASampleTracksAMovingPair() {
    CoefficientMatching tracker = new CoefficientMatching(moving(0), 1);
    double worst = 0;
    for (int time = 1; time <= 200; time++) {
      List<Complex> x = tracker.track(Polynomial.withZeros(moving(time))).orElseThrow();
      for (int i = 0; i < x.size(); i++) {
        worst = Math.max(worst, x.get(i).subtract(moving(time).get(i)).abs());
      }
    }
    assertThat(worst)
        .isCloseTo(
            Examples.of("starerNehorai", "example-2").get("verified", "largestRootError").number(),
            withinPercentage(1));
  }

  @Test
  void startsThatKeepTheirSymmetryAreReportedAsMissing() {
    List<Complex> starts = List.of(Complex.ofCartesian(0, 2), Complex.ofCartesian(0, -2));
    assertThat(CoefficientMatching.zeros(Polynomial.of(1, 0, -1), starts))
        .isEqualTo(new Zeros(List.of(), 2));
  }
}
