package org.lsf4j.roots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lsf4j.roots.Examples.reals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lsf4j.roots.lsf.RootFinder;
import org.lsf4j.testvectors.Json;
import org.lsf4j.testvectors.TestData;

/** Held to zeros that FLINT proved, to 30 digits. */
class EnclosuresTest {
  private static final MathContext DIGITS = new MathContext(40);

  static Stream<String> all() {
    return TestData.hardPolynomials().stream().map(example -> example.get("id").text());
  }

  private static Json example(String id) {
    return TestData.hardPolynomials().stream()
        .filter(e -> e.get("id").text().equals(id))
        .findFirst()
        .orElseThrow();
  }

  private static Polynomial polynomial(String id) {
    return Polynomial.of(example(id).get("poly").numbers());
  }

  /** Gives each disc a true zero of its own, the tightest first. */
  private static void assertSound(Enclosures result, String id, double tolerance) {
    List<Json> free = new ArrayList<>();
    example(id)
        .get("zeros")
        .elements()
        .forEach(zero -> free.addAll(Collections.nCopies((int) zero.numbers()[2], zero)));
    List<Enclosures.Disc> discs = new ArrayList<>(result.discs());
    discs.sort(Comparator.comparingDouble(Enclosures.Disc::radius));
    for (Enclosures.Disc disc : discs) {
      Json own =
          free.stream()
              .filter(zero -> holds(disc, zero))
              .findFirst()
              .orElseThrow(() -> new AssertionError(id + ": no zero is left for " + disc));
      free.remove(own);
      assertThat(disc.radius()).isLessThanOrEqualTo(tolerance * disc.centre().abs());
    }
    assertThat(free).hasSize(result.missing());
  }

  private static boolean holds(Enclosures.Disc disc, Json zero) {
    BigDecimal re =
        new BigDecimal(zero.elements().get(0).text())
            .subtract(new BigDecimal(disc.centre().real()), DIGITS);
    BigDecimal im =
        new BigDecimal(zero.elements().get(1).text())
            .subtract(new BigDecimal(disc.centre().imag()), DIGITS);
    return Math.hypot(re.doubleValue(), im.doubleValue()) <= disc.radius();
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource("all")
  void theDefaultFindsEveryZeroToTheLastBit(String id) {
    Enclosures result = Enclosures.of(polynomial(id));
    assertThat(result.missing()).isZero();
    assertSound(result, id, 2e-16);
  }

  @Tag("long")
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "PALINDROMIC")
  void aFamilyReturnsOnlyTrueZerosAndCountsTheRest(RootFinder family) {
    for (String id :
        List.of(
            "wilkinson-18",
            "wilkinson-20",
            "multiple-4321",
            "multiple-i",
            "multiple-beside",
            "cluster-rounded",
            "cluster-tight",
            "mignotte-7",
            "decades-3",
            "decades-edge")) {
      assertSound(Enclosures.of(polynomial(id), family.estimates(polynomial(id))), id, 1e-9);
    }
    for (String id : List.of("wilkinson-10", "chebyshev-16")) {
      Enclosures result = Enclosures.of(polynomial(id), family.estimates(polynomial(id)));
      assertSound(result, id, 1e-9);
      assertThat(List.of(result.missing(), result.refined())).containsOnly(0);
    }
  }

  @Tag("long")
  @ParameterizedTest
  @CsvSource({
    "KNOT_INSERTION,wilkinson-20",
    "KNOT_INSERTION,chebyshev-40",
    "KNOT_INSERTION,decades-21",
    "LEHMER,unity-29",
    "LEHMER,unity-64",
    "LEHMER,unity-128",
    "COEFFICIENT_MATCHING,unity-29"
  })
  void aFamilySolvesWhatItsPaperPromises(RootFinder family, String id) {
    Enclosures result = Enclosures.of(polynomial(id), family.estimates(polynomial(id)));
    assertSound(result, id, 1e-9);
    assertThat(List.of(result.missing(), result.refined())).containsOnly(0);
  }

  @Test
  void aZeroTakesNoMoreEstimatesThanItsMultiplicityAndTheBestOfThem() {
    Polynomial f = Polynomial.withZeros(reals(1, 1, 2, 3));
    Enclosures result = Enclosures.of(f, reals(2 + 1e-10, 1, 1, 1, 2, Double.NaN, 7));
    assertThat(result.zeros()).isEqualTo(new Zeros(reals(1, 1, 2), 1));
    assertThat(Enclosures.of(f, List.of()).missing()).isEqualTo(4);
  }

  @Test
  void aRoughEstimateCountsOnlyIfItSinglesOutItsZero() {
    Polynomial f = Polynomial.withZeros(reals(64, 64, 1024));
    Enclosures near = Enclosures.of(f, reals(64.05, 1024 + 5e-4));
    assertThat(near.zeros().found()).isEqualTo(reals(64, 1024));
    assertThat(near.refined()).isEqualTo(2);
    assertThat(Enclosures.of(f, reals(64.07, 1024 + 2e-3)).discs()).isEmpty();
    assertThat(Enclosures.of(f, reals(1024 + 5e-7)).zeros().found()).isEqualTo(reals(1024 + 5e-7));
    Polynomial close = Polynomial.withZeros(reals(1, 1 + 0x1p-19));
    assertThat(Enclosures.of(close, reals(1 + 0x1p-20, 1 - 0x1p-20)).discs()).isEmpty();
    assertThat(Enclosures.of(close, reals(1 - 0x1p-22)).zeros().found()).isEqualTo(reals(1));
    Polynomial split = Polynomial.withZeros(reals(1, 1 + 0x1p-21));
    assertThat(Enclosures.of(split, reals(0.9999, 1.0001, 1.0002)).zeros().found())
        .isEqualTo(reals(1, 1 + 0x1p-21));
  }

  @Test
  void complexMultipleZerosAreExactAndSorted() {
    List<Complex> zeros =
        List.of(
            Complex.ofCartesian(-1, 0.5),
            Complex.ofCartesian(0, -2),
            Complex.ZERO,
            Complex.ofCartesian(3, -1),
            Complex.ofCartesian(3, 1),
            Complex.ofCartesian(3, 1),
            Complex.ofCartesian(3, 1));
    assertThat(RootFinder.zerosOf(Polynomial.withZeros(zeros)).found()).isEqualTo(zeros);
  }

  @Test
  void aZeroBeyondTheRangeOfADoubleIsMissing() {
    assertThat(Enclosures.of(Polynomial.of(1e-300, 1e300)).missing()).isEqualTo(1);
    assertThat(Enclosures.of(Polynomial.of(1e300, 1e-300)).missing()).isEqualTo(1);
  }

  @Test
  void anEstimateOfATinyZeroIsJudgedByThatZerosOwnSize() {
    Polynomial f = Polynomial.of(1, -0x1p-40);
    assertThat(Enclosures.of(f, List.of(Complex.ofCartesian(0x1p-39, 0))).missing()).isEqualTo(1);
    assertThat(Enclosures.of(f, List.of(Complex.ofCartesian(0x1p-40, 0))).missing()).isZero();
  }
}
