package org.lsf4j.roots.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.lsf4j.roots.Polynomial;
import org.lsf4j.roots.internal.exact.Dyadic;
import org.lsf4j.roots.internal.exact.ExactPolynomial;

class ProofTest {
  private static ExactPolynomial exact(double... highestFirst) {
    Polynomial f = Polynomial.of(highestFirst);
    return ExactPolynomial.of(f.degree(), f::coefficient);
  }

  private static Dyadic near(double x, int bits) {
    return Dyadic.of(x).add(Dyadic.of(x).scale(-bits));
  }

  @Test
  void discsPassOnlyWhenTheirChainIsShortEnough() {
    // At degree 3 the chain and its margin are 36 corrections long, which is 5.17 bits.
    ExactPolynomial f = exact(8, -8 * 1040.25, 8 * (16 * 1024 + 260), -8 * 4096);
    assertThat(
            Inclusion.tooWide(f, List.of(near(0.25, 70), near(16, 70), near(1024, 70))).isEmpty())
        .isTrue();
    assertThat(Inclusion.tooWide(f, List.of(near(0.25, 69), near(16, 70), near(1024, 69))).stream())
        .containsExactly(0, 2);
  }

  @Test
  void theSameZeroTwiceIsNoProof() {
    ExactPolynomial f = exact(1, -3, 2);
    assertThat(Inclusion.tooWide(f, List.of(Dyadic.ONE, Dyadic.ONE)).cardinality()).isEqualTo(2);
    assertThat(Inclusion.tooWide(f, List.of(near(1, 200), near(1, 201))).cardinality())
        .isEqualTo(2);
  }

  @Test
  void aPrimeThatMakesTwoZerosLookAlikeIsPassedOver() {
    // Modulo 2^127 - 1, the zeros 1 and 2^127 are the same.
    ExactPolynomial f = exact(1, -1).multiply(exact(1, -0x1p127));
    assertThat(SquareFree.factors(f))
        .extracting(SquareFree.Factor::multiplicity)
        .containsExactly(1);
    assertThat(SquareFree.factors(f.multiply(exact(3, -1)).multiply(exact(3, -1))))
        .extracting(factor -> factor.polynomial().degree() + "^" + factor.multiplicity())
        .containsExactly("2^1", "1^2");
  }

  @Test
  void theRadiusCoversTheDoubtInTheProvenZeroItself() {
    ProvenZero zero = new ProvenZero(Dyadic.of(4), 1);
    assertThat(zero.radiusAbout(Complex.ofCartesian(4, 0))).isStrictlyBetween(0x1p-62, 0x1.01p-62);
    assertThat(zero.radiusAbout(Complex.ofCartesian(7, 4))).isStrictlyBetween(5.0, 5.0001);
    assertThat(new ProvenZero(Dyadic.ZERO, 1).radiusAbout(Complex.ZERO)).isZero();
  }
}
