package org.lsf4j.roots.schroeder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lsf4j.roots.Examples.randomZeros;
import static org.lsf4j.roots.Examples.real;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.lsf4j.roots.Enclosures;
import org.lsf4j.roots.Polynomial;
import org.lsf4j.roots.elliptic.WeierstrassP;

class CountingTest {
  private static final Polynomial QUARTIC = Polynomial.of(1, 1, 4, 2, 3);

  private static List<Complex> box(double x, double y) {
    return Stream.of(Complex.ZERO, real(5), Complex.ofCartesian(5, 5), Complex.ofCartesian(0, 5))
        .map(corner -> corner.add(Complex.ofCartesian(x, y)))
        .toList();
  }

  @Test
  void theArgumentPrincipleFindsTheQuadrantsOfThePapersQuartic() {
    assertThat(ContourCount.insidePolygon(QUARTIC, box(0, 0))).hasValue(0);
    assertThat(ContourCount.insidePolygon(QUARTIC, box(-5, 0))).hasValue(2);
    assertThat(ContourCount.insidePolygon(Polynomial.of(1, -1), box(0, 0))).isEmpty();
    assertThat(ContourCount.insideCircle(Polynomial.of(1, 0, 1), Complex.ZERO, 1)).isEmpty();
    assertThat(ContourCount.insideCircle(new WeierstrassP(), Complex.ZERO, 0.3)).hasValue(-2);
  }

  @Test
  void countsAndBoundsAgreeWithKnownZeros() {
    Random random = new Random(3);
    for (int trial = 0; trial < 150; trial++) {
      List<Complex> zeros = randomZeros(random, 1 + trial % 9);
      Polynomial f = Polynomial.withZeros(zeros);
      Complex centre = randomZeros(random, 1).get(0);
      double radius = 0.2 + 2 * random.nextDouble();
      double[] inside =
          zeros.stream()
              .mapToDouble(z -> z.subtract(centre).abs() / radius)
              .filter(r -> r < 1)
              .toArray();
      assertThat(ContourCount.insideCircle(f, centre, radius)).hasValue(inside.length);
      assertThat(ContourCount.backlund(f, centre, radius).orElseThrow())
          .isBetween(inside.length, zeros.size());
      double sum = -Arrays.stream(inside).map(Math::log).sum();
      assertThat(ContourCount.jensen(f, centre, radius).orElseThrow()).isCloseTo(sum, within(1e-8));
      assertThat(ContourCount.jensenBound(f, centre, radius, 0.5).orElseThrow())
          .isBetween(
              (int) Arrays.stream(inside).filter(r -> r <= 0.5).count(),
              (int) (sum / Math.log(2) + 0.01));
      for (int count = 1; count <= zeros.size(); count++) {
        double holding = RootLocation.holding(f, count);
        assertThat(zeros.stream().filter(z -> z.abs() < holding))
            .hasSizeGreaterThanOrEqualTo(count);
      }
      RootLocation.Rectangle wall = RootLocation.wall(f).orElseThrow();
      assertThat(zeros)
          .allMatch(
              z ->
                  z.real() >= wall.left() - 1e-9
                      && z.real() <= wall.right() + 1e-9
                      && z.imag() >= wall.bottom() - 1e-9
                      && z.imag() <= wall.top() + 1e-9);
    }
  }

  @Test
  void thePapersExamplesOfRouthAndWall() {
    assertThat(RootLocation.routh(Polynomial.of(1, -3, -9, -27, -32, -30))).hasValue(1);
    assertThat(RootLocation.routh(Polynomial.of(1, 0, 1))).isEmpty();
    RootLocation.Rectangle wall =
        RootLocation.wall(
                Polynomial.of(
                    List.of(
                        Complex.ONE,
                        Complex.ofCartesian(1, 6),
                        Complex.ofCartesian(-13, 5),
                        Complex.ofCartesian(-7, -10))))
            .orElseThrow();
    assertThat(new double[] {wall.left(), wall.right(), wall.bottom(), wall.top()})
        .containsExactly(new double[] {-2, 2, -3, -1}, within(1e-12));
    assertThat(RootLocation.holding(Polynomial.of(2, 50, 0, -16, 1), 2))
        .isCloseTo(3, within(1e-12));
  }

  @Test
  void routhsArrayCountsAsTheProvenZerosDo() {
    Random random = new Random(4);
    for (int degree = 1; degree <= 30; degree++) {
      Polynomial f = Polynomial.of(random.doubles(degree + 1, -1, 1).toArray());
      assertThat(RootLocation.routh(f))
          .hasValue(
              (int)
                  Enclosures.of(f).discs().stream()
                      .filter(disc -> disc.centre().real() > 0)
                      .count());
    }
  }

  @Test
  void mardensSectorsReachPastPelletsRingAndHoldNoZero() {
    Random random = new Random(5);
    for (int trial = 0; trial < 50; trial++) {
      List<Complex> c = new ArrayList<>(randomZeros(random, 7));
      c.set(3, Complex.ofPolar(30, trial));
      Polynomial f = Polynomial.of(c);
      RootLocation.Annulus ring = RootLocation.marden(f, 3).orElseThrow();
      assertThat(ring.inner()).isLessThan(RootLocation.pellet(f, 3).orElseThrow().inner());
      assertThat(ring.outer()).isGreaterThan(RootLocation.pellet(f, 3).orElseThrow().outer());
      assertThat(Enclosures.of(f).zeros().found())
          .noneMatch(
              z ->
                  z.abs() > ring.inner()
                      && z.abs() < ring.outer()
                      && z.pow(3).multiply(f.coefficient(3)).divide(f.coefficient(0)).real() >= 0);
    }
  }
}
