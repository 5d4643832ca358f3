package org.lsf4j.roots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.testvectors.Json;
import org.lsf4j.testvectors.TestData;

/** The papers' examples as objects, and the measurement of an order of convergence. */
public final class Examples {
  /** Problems with a zero at the origin, where errors far below 1e-16 can be seen. */
  public static final Polynomial SIMPLE = Polynomial.withZeros(reals(0, -1.5, -2.5, 4));

  public static final Polynomial DOUBLE = Polynomial.withZeros(reals(0, 0, -1.5, -2.5, 4));

  private Examples() {}

  public static Json of(String paper, String id) {
    Json examples = TestData.paperExamples().get(paper);
    return (paper.equals("shams") ? examples.get("cases") : examples).withId(id);
  }

  public static Complex real(double x) {
    return Complex.ofCartesian(x, 0);
  }

  public static List<Complex> reals(double... values) {
    return Arrays.stream(values).mapToObj(Examples::real).toList();
  }

  public static Complex complex(Json pair) {
    return Complex.ofCartesian(pair.numbers()[0], pair.numbers()[1]);
  }

  public static List<Complex> complexes(Json pairs) {
    return pairs.elements().stream().map(Examples::complex).toList();
  }

  public static Complex[][] matrix(double[][] rows) {
    return Arrays.stream(rows)
        .map(row -> reals(row).toArray(Complex[]::new))
        .toArray(Complex[][]::new);
  }

  public static Polynomial polynomial(Json example) {
    return Polynomial.of(example.get("input", "poly").numbers());
  }

  public static List<Complex> roots(Json example) {
    return complexes(example.get("verified", "roots"));
  }

  /** Halving the error before a step divides the error after it by 2 to the order. */
  public static void assertOrder(double expected, DoubleUnaryOperator errorAfter, double error) {
    double order =
        Math.log(errorAfter.applyAsDouble(error) / errorAfter.applyAsDouble(error / 2))
            / Math.log(2);
    assertThat(order).isCloseTo(expected, within(0.3));
  }

  public static void assertOrder(double expected, Iteration iteration) {
    assertOrder(
        expected,
        e -> iteration.step(real(e)).abs(),
        expected > 5 ? 0.04 : expected > 3 ? 0.01 : 0.001);
  }

  public static void assertIterates(Iteration iteration, double start, Json expected) {
    double[] values = expected.numbers();
    assertThat(
            Stream.iterate(real(start), iteration::step)
                .skip(1)
                .limit(values.length)
                .mapToDouble(Complex::real)
                .toArray())
        .containsExactly(values, within(1e-14));
  }

  /** Matches each expected zero with a found one of its own. */
  public static void assertSameZeros(
      List<Complex> found, List<Complex> expected, double tolerance) {
    assertThat(found).hasSameSizeAs(expected);
    List<Complex> rest = new ArrayList<>(found);
    for (Complex zero : expected) {
      Complex nearest =
          Collections.min(rest, Comparator.comparingDouble(z -> z.subtract(zero).abs()));
      assertThat(nearest.subtract(zero).abs())
          .as("%s among %s", zero, found)
          .isLessThanOrEqualTo(tolerance);
      rest.remove(nearest);
    }
  }

  public static List<Complex> randomZeros(Random random, int count) {
    return Stream.generate(() -> Complex.ofCartesian(random.nextGaussian(), random.nextGaussian()))
        .limit(count)
        .toList();
  }
}
