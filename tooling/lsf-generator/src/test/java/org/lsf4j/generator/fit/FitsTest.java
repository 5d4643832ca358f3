package org.lsf4j.generator.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FitsTest {
  private static double value(double[] coefficients, double x) {
    return IntStream.range(0, coefficients.length)
        .mapToDouble(k -> coefficients[k] * Math.pow(x, k))
        .sum();
  }

  private static double worst(DoubleUnaryOperator error) {
    return IntStream.rangeClosed(1, 1000)
        .mapToDouble(i -> Math.abs(error.applyAsDouble(i * Math.PI / 2000)))
        .max()
        .orElseThrow();
  }

  @Test
  void theSineIsRightToRounding() {
    double[] h = Fits.sineRemainder(8);
    assertThat(worst(d -> 2 * d - d * d * d * value(h, d * d) - 2 * Math.sin(d))).isLessThan(2e-15);
  }

  @Test
  void theRationalAngleIsRightToRounding() {
    Interpolant h = Fits.arcRatio(7);
    assertThat(
            worst(
                d ->
                    2
                            * Math.sin(d)
                            * value(h.numerator(), 2 * Math.cos(d))
                            / value(h.denominator(), 2 * Math.cos(d))
                        - d))
        .isLessThan(4e-15);
  }

  /**
   * H is singular at s = -2, so on 0 to 2 the best error falls by 3 + sqrt(8), which is 5.8, for
   * each degree.
   */
  @ParameterizedTest
  @ValueSource(ints = {3, 5, 7})
  void thePolynomialAngleGainsWhatTheoryAllows(int degree) {
    double[] errors =
        IntStream.of(degree, degree + 1)
            .mapToObj(Fits::arcPolynomial)
            .mapToDouble(h -> worst(d -> 2 * Math.sin(d) * value(h, 2 * Math.cos(d)) - d))
            .toArray();
    assertThat(errors[0] / errors[1]).isBetween(5.0, 8.0);
  }
}
