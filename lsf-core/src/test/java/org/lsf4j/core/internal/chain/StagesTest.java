package org.lsf4j.core.internal.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.internal.kernel.Formulas;
import org.lsf4j.core.internal.kernel.PaperKernel;
import org.lsf4j.testvectors.Filters;

/** Each stage of the paper's chain, against a direct evaluation of what it stands for. */
class StagesTest {
  private static final BigInteger[] HALF = big(1, -3, 7, 2, -5);

  private static BigInteger[] big(long... values) {
    return Arrays.stream(values).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
  }

  private static double[] real(BigInteger[] values) {
    return Arrays.stream(values).mapToDouble(BigInteger::doubleValue).toArray();
  }

  private static double series(double[] g, double w) {
    int n = g.length - 1;
    return g[n] + IntStream.range(0, n).mapToDouble(k -> 2 * g[k] * Math.cos((n - k) * w)).sum();
  }

  private static double polynomial(double[] ascending, double x) {
    return IntStream.range(0, ascending.length)
        .mapToDouble(i -> ascending[i] * Math.pow(x, i))
        .sum();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 10, 40, 41})
  void theHalvesAreTheRealAndImaginaryPartsOfTheCentredFilter(int order) {
    double[] a = Filters.withReflections(new Random(order), order, order > 10 ? 0.2 : 0.9);
    PaperKernel kernel = PaperKernel.forOrder(order, new double[0], new double[0]);
    kernel.halve(a);
    double[][] halves = {kernel.sumSeries, kernel.differenceSeries};
    halves[0][0] = 1;
    halves[1][0] = 1;
    for (double w = 0.1; w < 3; w += 0.4) {
      double re = 0;
      double im = 0;
      for (int k = 0; k <= order; k++) {
        re += a[k] * Math.cos(((order + 1) / 2.0 - k) * w);
        im += a[k] * Math.sin(((order + 1) / 2.0 - k) * w);
      }
      boolean even = order % 2 == 0;
      assertThat(series(halves[0], w) * (even ? Math.cos(w / 2) : 0.5))
          .isCloseTo(re, within(1e-12));
      assertThat(series(halves[1], w) * Math.sin(even ? w / 2 : w)).isCloseTo(im, within(1e-12));
    }
  }

  @Test
  void theWarpMovesEachFrequencyAsAnAllPassDoes() {
    BigInteger[][] images = AllPassWarp.images(4, BigInteger.valueOf(3), BigInteger.valueOf(5));
    double[] warped = new double[5];
    for (int k = 0; k <= 4; k++) {
      for (int i = 0; i <= 4; i++) {
        warped[i] += HALF[k].doubleValue() * images[k][i].doubleValue();
      }
    }
    for (double w = 0.1; w < 3; w += 0.4) {
      double moved = 2 * Math.atan(0.4 / 1.6 * Math.tan(w / 2));
      double denominator = Math.pow(25 + 9 - 30 * Math.cos(moved), 4);
      assertThat(series(warped, moved) / denominator)
          .isCloseTo(series(real(HALF), w), within(1e-10));
    }
  }

  @Test
  void chebyshevAndTaylorKeepTheValue() {
    BigInteger[] powers = Chebyshev.toPowers(HALF);
    for (double w = 0.1; w < 3; w += 0.4) {
      double[] values = {
        Chebyshev.value(real(HALF), 2 * Math.cos(w)),
        polynomial(real(powers), Math.cos(w)),
        polynomial(real(Taylor.aboutOne(powers)), 1 - Math.cos(w))
      };
      double expected = series(real(HALF), w);
      assertThat(values)
          .containsExactly(new double[] {expected, expected, expected}, within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource({"10, 0", "11, 0.6", "10, 0.95", "20, 0.6", "32, 0.6", "32, 1", "1, 0.5"})
  void theFoldedChainConvergesOnTheFlatFilter(int order, double alpha) {
    double[] a = new double[order + 1];
    a[0] = 1;
    double[] flat =
        IntStream.range(0, order).mapToDouble(k -> (k + 1) * Math.PI / (order + 1)).toArray();
    double[] lsf = new double[order];
    LsfSolver.quotientDifference(order, alpha, 4000).solve(a, lsf);
    assertThat(lsf).containsExactly(flat, within(1e-9));
  }

  @Test
  void anglesAndCosinesAgreeWithTheLibrary() {
    for (int i = 0; i <= 20_000; i++) {
      double w = Math.PI * i / 20_000;
      double y = 2 * Math.cos(w);
      assertThat(Formulas.fineAngle(y)).isCloseTo(Math.acos(y / 2), within(1e-15));
      assertThat(Formulas.mediumAngle(y)).isCloseTo(Math.acos(y / 2), within(5e-7));
      assertThat(Formulas.coarseAngle(y)).isCloseTo(Math.acos(y / 2), within(6e-5));
      assertThat(Formulas.twiceCosine(w)).isCloseTo(y, within(1e-15));
    }
  }
}
