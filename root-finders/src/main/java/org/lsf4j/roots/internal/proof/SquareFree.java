package org.lsf4j.roots.internal.proof;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.lsf4j.roots.internal.exact.Dyadic;
import org.lsf4j.roots.internal.exact.ExactPolynomial;

/**
 * Splits a polynomial into factors with simple zeros, one for each multiplicity.
 *
 * <p>Euclid's algorithm runs modulo a Mersenne prime, where the Gaussian integers form a field and
 * numbers do not grow. The factors are then multiplied out exactly, and if the prime was too small
 * or unlucky the next is tried.
 */
final class SquareFree {
  private static final int[] MERSENNE_EXPONENTS = {127, 521, 1279, 2281, 4423, 9689};

  private final BigInteger prime;

  /** Its zeros are simple, and each is a zero of the whole so many times. */
  record Factor(ExactPolynomial polynomial, int multiplicity) {}

  private SquareFree(int exponent) {
    prime = BigInteger.ONE.shiftLeft(exponent).subtract(BigInteger.ONE);
  }

  /** If no prime serves, the polynomial stays whole, and its multiple zeros are slow to prove. */
  static List<Factor> factors(ExactPolynomial f) {
    ExactPolynomial whole = f.whole();
    return Arrays.stream(MERSENNE_EXPONENTS)
        .mapToObj(exponent -> new SquareFree(exponent).split(whole))
        .filter(factors -> isProduct(factors, whole))
        .findFirst()
        .orElse(List.of(new Factor(f, 1)));
  }

  private static boolean isProduct(List<Factor> factors, ExactPolynomial f) {
    ExactPolynomial product =
        factors.stream()
            .flatMap(factor -> Collections.nCopies(factor.multiplicity, factor.polynomial).stream())
            .reduce(ExactPolynomial.ONE, ExactPolynomial::multiply);
    return product.degree() == f.degree()
        && IntStream.range(0, f.degree())
            .allMatch(
                k ->
                    product
                        .coefficients()
                        .get(k)
                        .multiply(f.leading())
                        .subtract(f.coefficients().get(k).multiply(product.leading()))
                        .isZero());
  }

  private List<Factor> split(ExactPolynomial f) {
    List<Factor> factors = new ArrayList<>();
    if (reduce(f.leading()).isZero()) {
      return factors;
    }
    // Entry i has each zero of multiplicity above i, once.
    List<List<Dyadic>> layers = new ArrayList<>();
    for (List<Dyadic> rest = monic(f.coefficients()); rest.size() > 1; ) {
      List<Dyadic> repeated =
          gcd(rest, monic(new ExactPolynomial(rest).derivative().coefficients()));
      layers.add(divide(rest, repeated).quotient);
      rest = repeated;
    }
    if (layers.size() == 1) {
      return List.of(new Factor(f, 1));
    }
    layers.add(List.of(Dyadic.ONE));
    for (int i = 1; i < layers.size(); i++) {
      List<Dyadic> factor = divide(layers.get(i - 1), layers.get(i)).quotient;
      if (factor.size() > 1) {
        // The leading coefficient clears the denominators of every monic factor.
        factors.add(
            new Factor(
                new ExactPolynomial(
                    factor.stream().map(c -> reduce(c.multiply(f.leading()))).toList()),
                i));
      }
    }
    return factors;
  }

  private List<Dyadic> gcd(List<Dyadic> a, List<Dyadic> b) {
    return b.isEmpty() ? a : gcd(b, monic(divide(a, b).remainder));
  }

  private record Division(List<Dyadic> quotient, List<Dyadic> remainder) {}

  /** The divisor must be monic. */
  private Division divide(List<Dyadic> dividend, List<Dyadic> divisor) {
    List<Dyadic> work = new ArrayList<>(dividend);
    int degree = divisor.size() - 1;
    for (int top = work.size() - 1; top >= degree; top--) {
      for (int j = 0; j < degree; j++) {
        int place = top - degree + j;
        work.set(place, reduce(work.get(place).subtract(work.get(top).multiply(divisor.get(j)))));
      }
    }
    return new Division(work.subList(degree, work.size()), work.subList(0, degree));
  }

  /** Also drops leading zeros, so that the zero polynomial is empty. */
  private List<Dyadic> monic(List<Dyadic> a) {
    int size = a.size();
    while (size > 0 && reduce(a.get(size - 1)).isZero()) {
      size--;
    }
    if (size == 0) {
      return List.of();
    }
    Dyadic lead = reduce(a.get(size - 1));
    BigInteger scale = lead.re().pow(2).add(lead.im().pow(2)).modInverse(prime);
    Dyadic inverse = new Dyadic(lead.re().multiply(scale), lead.im().negate().multiply(scale), 0);
    return a.stream().limit(size).map(c -> reduce(c.multiply(inverse))).toList();
  }

  /** Returns the residue nearest to zero. */
  private Dyadic reduce(Dyadic z) {
    Dyadic whole = z.withExponent(0);
    BigInteger half = prime.shiftRight(1);
    return new Dyadic(
        whole.re().add(half).mod(prime).subtract(half),
        whole.im().add(half).mod(prime).subtract(half),
        0);
  }
}
