package org.lsf4j.roots.internal.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/** A polynomial with exact coefficients, in ascending powers. */
public record ExactPolynomial(List<Dyadic> coefficients) {
  public static final ExactPolynomial ONE = new ExactPolynomial(List.of(Dyadic.ONE));

  public static ExactPolynomial of(int degree, IntFunction<Complex> coefficient) {
    return new ExactPolynomial(
        IntStream.rangeClosed(0, degree).mapToObj(coefficient).map(Dyadic::of).toList());
  }

  public int degree() {
    return coefficients.size() - 1;
  }

  public Dyadic leading() {
    return coefficients.get(degree());
  }

  public Dyadic value(Dyadic z) {
    Dyadic sum = leading();
    for (int k = degree() - 1; k >= 0; k--) {
      sum = sum.multiply(z).add(coefficients.get(k));
    }
    return sum;
  }

  public ExactPolynomial derivative() {
    return new ExactPolynomial(
        IntStream.rangeClosed(1, degree())
            .mapToObj(k -> coefficients.get(k).multiply(Dyadic.of(k)))
            .toList());
  }

  public ExactPolynomial multiply(ExactPolynomial other) {
    Dyadic[] product = new Dyadic[degree() + other.degree() + 1];
    Arrays.fill(product, Dyadic.ZERO);
    for (int i = 0; i <= degree(); i++) {
      for (int j = 0; j <= other.degree(); j++) {
        product[i + j] =
            product[i + j].add(coefficients.get(i).multiply(other.coefficients.get(j)));
      }
    }
    return new ExactPolynomial(List.of(product));
  }

  /** Returns a multiple by a power of two whose coefficients are whole, with the exponent 0. */
  public ExactPolynomial whole() {
    int unit =
        coefficients.stream().filter(c -> !c.isZero()).mapToInt(Dyadic::exponent).min().orElse(0);
    return new ExactPolynomial(
        coefficients.stream().map(c -> c.withExponent(unit).scale(-unit)).toList());
  }

  /** Returns the Bernstein coefficients on an interval, each times its binomial coefficient. */
  public List<Dyadic> scaledBernstein(double low, double high) {
    // Horner's rule on x = low (1 - t) + high t and 1 = (1 - t) + t.
    ExactPolynomial x = new ExactPolynomial(List.of(Dyadic.of(low), Dyadic.of(high)));
    ExactPolynomial unit = new ExactPolynomial(List.of(Dyadic.ONE, Dyadic.ONE));
    ExactPolynomial binomials = ONE;
    List<Dyadic> sum = List.of(leading());
    for (int k = degree() - 1; k >= 0; k--) {
      binomials = binomials.multiply(unit);
      List<Dyadic> next = new ArrayList<>(new ExactPolynomial(sum).multiply(x).coefficients);
      for (int i = 0; i < next.size(); i++) {
        next.set(i, next.get(i).add(binomials.coefficients.get(i).multiply(coefficients.get(k))));
      }
      sum = next;
    }
    return sum;
  }
}
