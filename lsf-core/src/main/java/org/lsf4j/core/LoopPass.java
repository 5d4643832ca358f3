package org.lsf4j.core;

import java.util.Arrays;

/**
 * The pass as plain loops, for any order: a {@link Start}, Weierstrass sweeps, and a proof.
 *
 * <p>A sweep moves every estimate y[i] of the monic series f by W[i] = f(y[i]) / prod(y[i] - y[j]),
 * which squares the error. The roots of f are the eigenvalues of diag(y) - W 1', so by Gershgorin's
 * theorem discs of radius (n - 1) |W[i]| about the new estimates hold one root each, if they do not
 * touch. Those roots are real, since f is. If the discs of the sum and the difference polynomial
 * also alternate inside (-2, 2), the roots interlace on the unit circle, and that is the same as
 * saying that the filter is stable.
 */
final class LoopPass implements Pass {
  private final double noisePerUnit;
  private final Start[] starts = new Start[2];
  private final double[][] halves;
  private final double[] estimates;
  private final double[] values;
  private final double[] products;
  private final double[] radii;

  LoopPass(int order) {
    noisePerUnit = Rounding.doubleNoise(order);
    halves = SumAndDifference.allocate(order);
    for (int which = 0; which < 2; which++) {
      int degree = SumAndDifference.degree(order, which);
      starts[which] = order > QdStart.MAX_ORDER ? new GridStart(degree) : new QdStart(degree);
    }
    int degree = SumAndDifference.degree(order, SumAndDifference.SUM);
    estimates = new double[degree];
    values = new double[degree];
    products = new double[degree];
    radii = new double[order];
  }

  @Override
  public boolean run(double[] a, Schedule schedule, double[] y) {
    SumAndDifference.split(a, halves);
    double size = 2;
    for (double[] g : halves) {
      for (int k = 1; k < g.length; k++) {
        size += Math.abs(g[k]);
      }
    }
    for (int which = 0; which < 2 && which < y.length; which++) {
      refine(which, schedule, noisePerUnit * size, y);
    }
    return discsAlternate(y);
  }

  private void refine(int which, Schedule schedule, double noise, double[] y) {
    double[] g = halves[which];
    int n = g.length - 1;
    starts[which].estimate(g, schedule.startEffort(), estimates);
    for (int sweep = 1; sweep < schedule.sweeps(); sweep++) {
      evaluate(g);
      for (int i = 0; i < n; i++) {
        estimates[i] -= values[i] / products[i];
      }
    }
    evaluate(g);
    for (int i = 0; i < n; i++) {
      double inverse = 1 / products[i];
      y[2 * i + which] = estimates[i] - values[i] * inverse;
      radii[2 * i + which] = (schedule.margin() * Math.abs(values[i]) + noise) * Math.abs(inverse);
    }
  }

  /** Fills the numerators and denominators of the corrections. */
  private void evaluate(double[] g) {
    int n = g.length - 1;
    Chebyshev.values(g, estimates, n, values, products);
    Arrays.fill(products, 1);
    for (int j = 0; j < n; j++) {
      double other = estimates[j];
      double own = products[j];
      for (int i = 0; i < n; i++) {
        products[i] *= estimates[i] - other;
      }
      products[j] = own;
    }
  }

  private boolean discsAlternate(double[] y) {
    double floor = 2;
    for (int i = 0; i < y.length; i++) {
      if (!(floor - (y[i] + radii[i]) > Rounding.MIN_GAP)) {
        return false;
      }
      floor = y[i] - radii[i];
    }
    return floor + 2 > Rounding.MIN_GAP;
  }
}
