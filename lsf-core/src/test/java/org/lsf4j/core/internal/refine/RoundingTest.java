package org.lsf4j.core.internal.refine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.core.internal.kernel.CheckedKernel;
import org.lsf4j.testvectors.Recording;

/**
 * The proof rests on the generated sweep's bound of each correction, so that bound is held against
 * exact arithmetic.
 */
class RoundingTest {
  /** Returns the size of Weierstrass' correction to estimate i, with the series summed exactly. */
  private static double correction(double[] series, double[] y, int i) {
    BigDecimal older = BigDecimal.ZERO;
    BigDecimal newer = BigDecimal.ONE;
    for (int k = 1; k < series.length; k++) {
      BigDecimal next =
          new BigDecimal(y[i])
              .multiply(newer)
              .add(new BigDecimal(series[k]))
              .subtract(k == series.length - 1 ? older.add(older) : older);
      older = newer;
      newer = next;
    }
    double slope =
        IntStream.range(0, y.length)
            .filter(j -> j != i)
            .mapToDouble(j -> y[i] - y[j])
            .reduce(1, (a, b) -> a * b);
    return Math.abs(newer.doubleValue() / slope);
  }

  /**
   * Returns the largest ratio of a true correction to its bound. The estimates are the roots, where
   * rounding is all that f has left.
   */
  private static double worstRatio(int order, double allowance) {
    CheckedKernel kernel = CheckedKernel.forOrder(order, new double[0], new double[0]);
    LsfSolver solver = LsfSolver.exact(order);
    double[] lsf = new double[order];
    double worst = 0;
    for (double[] a : Recording.ITALIAN.filters(order, 4000)) {
      assertThat(solver.solve(a, lsf)).isEqualTo(LsfStatus.OK);
      kernel.halve(a, allowance);
      Arrays.setAll(kernel.sumRoots, i -> 2 * Math.cos(lsf[2 * i]));
      Arrays.setAll(kernel.differenceRoots, i -> 2 * Math.cos(lsf[2 * i + 1]));
      double[] estimates = kernel.sumRoots.clone();
      kernel.refine(new double[order], 1, 0, 0, 0, 0, 0);
      for (int i = 0; i < estimates.length; i++) {
        worst =
            Math.max(
                worst, correction(kernel.sumSeries, estimates, i) / Math.abs(kernel.sumReach[i]));
      }
    }
    return worst;
  }

  @ParameterizedTest
  @ValueSource(ints = {9, 10, 32, 33, 64})
  void theBoundHoldsWithTheAllowanceAndNotWithout(int order) {
    assertThat(worstRatio(order, Rounding.doubleNoise(order))).isLessThan(1);
    assertThat(worstRatio(order, Double.MIN_NORMAL)).isGreaterThan(1);
  }
}
