package org.lsf4j.frontend;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Newton's method on the mean of I |A|^2C over a grid of frequencies, for A = 1 + sum of b_m Phi_m.
 * It shares nothing with the analyser.
 */
final class PlainMinimiser {
  private static final int POINTS = 1536;

  private final int order;
  private final int power;
  private final double alpha;
  private final double[] periodogram = new double[POINTS];

  /** The real and imaginary parts of Phi_m at each point, for m from 1. */
  private final double[][][] basis;

  private double[] found;

  PlainMinimiser(float[] frame, AnalysisSettings settings) {
    order = settings.order();
    power = settings.warp().power();
    alpha = settings.warp().alpha();
    basis = new double[POINTS][order][];
    double[] window = settings.windowValues();
    double windowEnergy = Arrays.stream(window).map(x -> x * x).sum();
    for (int i = 0; i < POINTS; i++) {
      double w = Math.PI * (i + 0.5) / POINTS;
      double[] delay = {Math.cos(w), -Math.sin(w)};
      double[] sum = {0, 0};
      for (int n = 0; n < frame.length; n++) {
        sum = times(sum, delay);
        sum[0] += frame[n] * window[n];
      }
      periodogram[i] = dot(sum, sum) / windowEnergy;
      double size = 1 - 2 * alpha * delay[0] + alpha * alpha;
      double[] pole = {(1 - alpha * delay[0]) / size, alpha * delay[1] / size};
      double[] allPass = times(new double[] {delay[0] - alpha, delay[1]}, pole);
      basis[i][0] = times(new double[] {1 - alpha * alpha, 0}, times(delay, pole));
      for (int m = 1; m < order; m++) {
        basis[i][m] = times(basis[i][m - 1], allPass);
      }
    }
    double floor = settings.whiteNoise() * Arrays.stream(periodogram).average().orElseThrow();
    Arrays.setAll(periodogram, i -> periodogram[i] + floor);
  }

  private static double[] times(double[] x, double[] y) {
    return new double[] {x[0] * y[0] - x[1] * y[1], x[0] * y[1] + x[1] * y[0]};
  }

  private static double dot(double[] x, double[] y) {
    return x[0] * y[0] + x[1] * y[1];
  }

  private double[] valueAt(int point, double[] b) {
    double[] value = {1, 0};
    for (int m = 0; m < order; m++) {
      value[0] += b[m] * basis[point][m][0];
      value[1] += b[m] * basis[point][m][1];
    }
    return value;
  }

  private double energy(double[] b) {
    return IntStream.range(0, POINTS)
        .mapToDouble(i -> periodogram[i] * Math.pow(dot(valueAt(i, b), valueAt(i, b)), power))
        .average()
        .orElseThrow();
  }

  private double[] step(double[] b) {
    double[][] system = new double[order][order + 1];
    for (int i = 0; i < POINTS; i++) {
      double[] value = valueAt(i, b);
      double square = dot(value, value);
      double weight = periodogram[i] * Math.pow(square, power - 1);
      for (int m = 0; m < order; m++) {
        double slope = dot(value, basis[i][m]);
        system[m][order] += weight * slope;
        for (int n = 0; n < order; n++) {
          system[m][n] +=
              weight
                  * (dot(basis[i][m], basis[i][n])
                      + 2 * (power - 1) * slope * dot(value, basis[i][n]) / square);
        }
      }
    }
    for (int pivot = 0; pivot < order; pivot++) {
      for (int m = 0; m < order; m++) {
        double share = m == pivot ? 0 : system[m][pivot] / system[pivot][pivot];
        for (int n = 0; n <= order; n++) {
          system[m][n] -= share * system[pivot][n];
        }
      }
    }
    return IntStream.range(0, order)
        .mapToDouble(m -> b[m] - system[m][order] / system[m][m])
        .toArray();
  }

  private double[] minimum() {
    if (found == null) {
      found = new double[order];
      for (double before = Double.POSITIVE_INFINITY;
          energy(found) < before * (1 - 1e-12);
          found = step(found)) {
        before = energy(found);
      }
    }
    return found;
  }

  private double lead() {
    return 1 + alpha * minimum()[0];
  }

  double[] filter() {
    double[] b =
        DoubleStream.concat(
                DoubleStream.of(1),
                DoubleStream.concat(Arrays.stream(minimum()), DoubleStream.of(0)))
            .toArray();
    return IntStream.rangeClosed(0, order)
        .mapToDouble(m -> (b[m] + alpha * b[m + 1]) / lead())
        .toArray();
  }

  double gain() {
    return Math.sqrt(energy(minimum())) / Math.pow(lead(), power);
  }

  /** Returns the share of the energy that a filter leaves above the next step's. */
  double savingOfOneStepFrom(double[] a) {
    double[] b = a.clone();
    for (int m = order - 1; m >= 0; m--) {
      b[m] -= alpha * b[m + 1];
    }
    double[] start = IntStream.rangeClosed(1, order).mapToDouble(m -> b[m] / b[0]).toArray();
    return 1 - energy(step(start)) / energy(start);
  }
}
