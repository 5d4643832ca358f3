package org.lsf4j.frontend.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lsf4j.core.Warp;

/**
 * Fits the filter A of a {@link Warp}'s model. It minimises the energy left by A(z~)^C, among
 * filters whose term without delay, A(-alpha), is 1. That energy depends only on the first C p
 * warped lags, so no spectrum is sampled.
 */
final class WarpedFit {
  private final WarpedLags lags;
  private final double alpha;
  private final int power;
  private final double[] r;
  private final double[] predictor;
  private final double[] unusedReflections;

  /** The best filter for C = 1; of twice the order if it is only the start of a search. */
  private final double[] allPole;

  private final @Nullable GeneralisedSearch search;

  WarpedFit(WarpedLags lags) {
    this.lags = lags;
    alpha = lags.warp.alpha();
    power = lags.warp.power();
    int order = Math.min(2, power) * lags.order;
    r = new double[Autocorrelation.padding(power * lags.order)];
    predictor = new double[order + 1];
    unusedReflections = new double[order];
    allPole = new double[order + 1];
    search = power == 1 ? null : new GeneralisedSearch(lags.warp, lags.order);
  }

  /**
   * Writes the filter with a[0] = 1, and returns the energy that it leaves, or NaN if the search
   * fails.
   */
  double solve(double[] correlation, double[] a) {
    if (correlation[0] == 0) {
      Arrays.fill(a, 0);
      a[0] = 1;
      return 0;
    }
    lags.apply(correlation, r);
    double residual = fitAllPole();
    if (search == null) {
      System.arraycopy(allPole, 0, a, 0, a.length);
      return residual;
    }
    takeRoot(a);
    return search.run(r, a);
  }

  /**
   * The normal equations have the powers of -alpha on their right side. By the formula of
   * Christoffel and Darboux, their solution is (P(x) P(z) - x z Q(x) Q(z)) / (1 - x z) at x =
   * -alpha, for Levinson's predictor P and its reverse Q.
   */
  private double fitAllPole() {
    double residual = Levinson.solve(r, predictor, unusedReflections);
    int order = predictor.length - 1;
    double forward = valueAt(-alpha, predictor);
    double backward = 0;
    for (double coefficient : predictor) {
      backward = coefficient - alpha * backward;
    }
    double ratio = alpha * backward / forward;
    allPole[0] = 1;
    for (int m = 1; m <= order; m++) {
      allPole[m] = predictor[m] + ratio * predictor[order + 1 - m] - alpha * allPole[m - 1];
    }
    return residual * valueAt(-alpha, allPole) / forward;
  }

  static double valueAt(double x, double[] polynomial) {
    double value = 0;
    for (int m = polynomial.length - 1; m >= 0; m--) {
      value = polynomial[m] + x * value;
    }
    return value;
  }

  /**
   * Writes the first terms of the all-pole filter's C-th root. From there speech takes 3 or 4
   * steps, where it takes 15 from that filter itself.
   */
  private void takeRoot(double[] a) {
    double exponent = 1.0 / power;
    a[0] = 1;
    for (int k = 1; k < a.length; k++) {
      double sum = 0;
      for (int j = 1; j <= k; j++) {
        sum += (exponent * j - (k - j)) * allPole[j] * a[k - j];
      }
      a[k] = sum / k;
    }
  }
}
