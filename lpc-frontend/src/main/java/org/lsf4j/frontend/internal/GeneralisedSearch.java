package org.lsf4j.frontend.internal;

import org.lsf4j.core.Warp;

/**
 * Newton's method for the filter A that leaves the least energy E through A^C, for C of 2 or more.
 *
 * <p>E is convex, and homogeneous of degree 2 C. So with H for its Hessian over 2 C, Newton's step
 * goes 1 / (2 C - 1) of the way to the filter y that minimises y' H y, and no gradient is needed. H
 * is C times a Toeplitz matrix of the lags weighted by |A|^(2C-2), plus C - 1 times a Hankel matrix
 * of those weighted by |A|^(2C-4) A^2.
 */
final class GeneralisedSearch {
  /** A step that is halved counts too. Tones take up to about 30. */
  private static final int MOST_STEPS = 100;

  /**
   * The search ends with the step that promises to save under this share of the energy. The LSFs
   * are then within about 1e-6 rad.
   */
  private static final double LEAST_SAVING = 1e-6;

  /** Rounding blurs the energy by about this share of the frame's, and with it the saving. */
  private static final double ROUNDING = 1e-15;

  /** A result that is blurred by more than this share is not trusted. */
  private static final double MOST_BLUR = 1e-2;

  private final int order;
  private final int power;
  private final double alpha;

  /** Lag 0 is at this index of the arrays of lags, with the negative ones before it. */
  private final int centre;

  private double[] lags;
  private double[] spareLags;

  /** The filter, or its reverse, between zeros. */
  private final double[] padded;

  /** The coefficients of |A|^2, and then those of A^2 in reverse. */
  private final double[] product;

  private final double[] hankel;

  /** Cholesky's factor of H, by rows, with the reciprocals of its diagonal. */
  private final double[][] factor;

  private final double[] target;
  private final double[] best;

  GeneralisedSearch(Warp warp, int order) {
    this.order = order;
    power = warp.power();
    alpha = warp.alpha();
    centre = 2 * order;
    lags = new double[centre + power * order + 1 + 2 * Sums.SLACK];
    spareLags = new double[lags.length];
    padded = new double[3 * order + 1 + Sums.SLACK];
    product = new double[2 * order + 1 + Sums.SLACK];
    hankel = new double[product.length];
    factor = new double[order + 1][order + 1];
    target = new double[order + 1];
    best = new double[order + 1];
  }

  /**
   * Improves a filter in place, to one with a[0] = 1, and returns its energy, or NaN if that fails.
   */
  double run(double[] r, double[] a) {
    scale(a, 1 / WarpedFit.valueAt(-alpha, a));
    double least = Double.POSITIVE_INFINITY;
    double stride = 0;
    for (int step = 0; step < MOST_STEPS; step++) {
      double energy = weigh(r, a);
      double blur = ROUNDING * r[0] / energy;
      if (energy > 0 && energy < least * (1 + blur)) {
        least = energy;
        System.arraycopy(a, 0, best, 0, a.length);
        double saving = 1 - findTarget() / ((2 * power - 1) * energy);
        stride = 1.0 / (2 * power - 1);
        if (Double.isNaN(saving) || blur > MOST_BLUR) {
          break;
        } else if (saving < Math.max(LEAST_SAVING, blur)) {
          move(a, stride);
          return monic(a, energy);
        }
      } else if (step == 0) {
        break;
      } else {
        stride /= 2;
      }
      move(a, stride);
    }
    return Double.NaN;
  }

  private void move(double[] a, double stride) {
    for (int m = 0; m <= order; m++) {
      a[m] = best[m] + stride * (target[m] - best[m]);
    }
  }

  private double monic(double[] a, double energy) {
    double lead = a[0];
    scale(a, 1 / lead);
    a[0] = 1;
    double left = energy;
    for (int times = 0; times < power; times++) {
      left /= lead * lead;
    }
    return left;
  }

  private static void scale(double[] a, double by) {
    for (int m = 0; m < a.length; m++) {
      a[m] *= by;
    }
  }

  /** Returns the energy, and leaves the two parts of H. Each weighting by |A|^2 uses up p lags. */
  private double weigh(double[] r, double[] a) {
    System.arraycopy(r, 0, lags, centre, power * order + 1);
    System.arraycopy(a, 0, padded, order, order + 1);
    Sums.slide(a, order + 1, padded, order, product, order, order + 1);
    mirror(product, order);
    for (int left = power - 1; left >= 1; left--) {
      mirror(lags, centre);
      Sums.slide(product, 2 * order + 1, lags, centre - order, spareLags, centre, left * order + 1);
      double[] used = lags;
      lags = spareLags;
      spareLags = used;
    }
    double energy =
        2 * Sums.dot(product, order + 1, lags, centre + 1, order) + product[order] * lags[centre];
    for (int m = 0; m <= order; m++) {
      padded[2 * order - m] = a[m];
    }
    Sums.slide(a, order + 1, padded, 0, product, 0, 2 * order + 1);
    Sums.slide(product, 2 * order + 1, spareLags, 0, hankel, 0, 2 * order + 1);
    return energy;
  }

  private static void mirror(double[] values, int middle) {
    for (int k = 1; k <= middle; k++) {
      values[middle - k] = values[middle + k];
    }
  }

  /** Finds y with y(-alpha) = 1, and returns y' H y; NaN if rounding has left H indefinite. */
  private double findTarget() {
    double right = 1;
    double squares = 0;
    for (int i = 0; i <= order; i++) {
      double[] row = factor[i];
      for (int j = 0; j <= i; j++) {
        double rest =
            power * lags[centre + i - j]
                + (power - 1) * hankel[i + j]
                - Sums.dot(row, 0, factor[j], 0, j);
        row[j] = j < i ? rest * factor[j][j] : 1 / Math.sqrt(rest);
      }
      target[i] = (right - Sums.dot(row, 0, target, 0, i)) * row[i];
      squares += target[i] * target[i];
      right *= -alpha;
    }
    for (int i = order; i >= 0; i--) {
      double[] row = factor[i];
      double value = target[i] * row[i];
      for (int j = 0; j < i; j++) {
        target[j] -= value * row[j];
      }
      target[i] = value / squares;
    }
    return 1 / squares;
  }
}
