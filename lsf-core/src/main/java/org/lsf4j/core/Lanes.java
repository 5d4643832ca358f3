package org.lsf4j.core;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * {@link LoopPass} on hundreds of frames at once. Each variable becomes a row with one frame per
 * index, and each step a {@link LaneLoops} loop over rows, which the JIT turns into SIMD.
 */
final class Lanes {
  /**
   * Frames in a block. With its 16-byte header a row fills an odd number of cache lines, so rows
   * allocated together line up for vector loads yet fall into different cache sets.
   */
  static final int COUNT = (33 * 64 - 16) / Double.BYTES;

  /** Reached first by a copying collector, this keeps the rows together and so in line. */
  @SuppressWarnings("FieldCanBeLocal")
  private final double[][] allRows;

  /** In: a[0..p]. The halves are formed in place. */
  final double[][] coefficients;

  /** Out: the LSFs. */
  final double[][] results;

  /** Out: the least gap between discs, or NaN. */
  final double[] slack;

  private final int order;
  private final Schedule schedule;
  private final double noisePerUnit;
  private final double[][][] halves = new double[2][][];

  /** The rows of the folded matrix, each followed by zeros to fill a last group of three. */
  private final double[][][] matrices = new double[2][][];

  private final double[][] radii;
  private final double[] zeros;
  private final double[] ones;
  private final double[] noise;
  private final double[] older;
  private final double[] newer;
  private final double[] product;
  private final double[][] others;
  private double[][] estimates;
  private double[][] spare;

  Lanes(int order, Schedule schedule) {
    this.order = order;
    this.schedule = schedule;
    noisePerUnit = Rounding.doubleNoise(order);
    int n = SumAndDifference.degree(order, SumAndDifference.SUM);
    allRows = new double[3 * order + 2 * n + 10][COUNT];
    Deque<double[]> rows = new ArrayDeque<>(List.of(allRows));
    coefficients = take(rows, order + 1);
    results = take(rows, order);
    radii = take(rows, order);
    estimates = take(rows, n + 1);
    spare = take(rows, n + 1);
    slack = rows.remove();
    zeros = rows.remove();
    ones = rows.remove();
    noise = rows.remove();
    older = rows.remove();
    newer = rows.remove();
    product = rows.remove();
    others = new double[n][];
    Arrays.fill(ones, 1);
    for (int which = 0; which < 2; which++) {
      int degree = SumAndDifference.degree(order, which);
      FoldedMatrix matrix = new FoldedMatrix(degree, 1);
      halves[which] = new double[degree + 6][];
      Arrays.fill(halves[which], ones);
      matrices[which] = new double[degree / 2 + 1][degree + 6];
      for (int k = 0; k <= degree; k++) {
        if (k > 0) {
          halves[which][k] = coefficients[which == SumAndDifference.SUM ? k : order + 1 - k];
        }
        for (int power = 0; power <= degree / 2; power++) {
          matrices[which][power][k] = matrix.entry(power, k);
        }
      }
    }
  }

  private static double[][] take(Deque<double[]> rows, int count) {
    return Stream.generate(rows::remove).limit(count).toArray(double[][]::new);
  }

  void run(int count) {
    makeMonic(count);
    split(count);
    for (int which = 0; which < 2 && which < order; which++) {
      int n = SumAndDifference.degree(order, which);
      fold(which, n, count);
      quotientDifference(n, count);
      refine(which, n, count);
    }
    LaneLoops.slackAtEnds(results[0], radii[0], results[order - 1], radii[order - 1], slack, count);
    for (int k = 1; k < order; k++) {
      LaneLoops.slackBetween(results[k - 1], radii[k - 1], results[k], radii[k], slack, count);
    }
    for (double[] y : results) {
      if (schedule.precise()) {
        LaneLoops.fineAngles(y, older, newer, count);
      } else {
        LaneLoops.coarseAngles(y, count);
      }
    }
  }

  private void makeMonic(int count) {
    double[] lead = coefficients[0];
    if (!Arrays.equals(lead, 0, count, ones, 0, count)) {
      for (int k = 1; k <= order; k++) {
        LaneLoops.divideByLead(coefficients[k], lead, count);
      }
    }
  }

  /** {@link SumAndDifference#split}, and the noise that the halves' size implies. */
  private void split(int count) {
    double[][] sum = halves[SumAndDifference.SUM];
    double[][] difference = halves[SumAndDifference.DIFFERENCE];
    for (int k = 1; 2 * k <= order + 1; k++) {
      double[] sumCarry = order % 2 == 0 ? sum[k - 1] : zeros;
      double[] carry = order % 2 == 0 ? difference[k - 1] : k > 1 ? difference[k - 2] : zeros;
      LaneLoops.split(coefficients[k], coefficients[order + 1 - k], sumCarry, carry, count);
    }
    Arrays.fill(noise, 0, count, 2);
    for (int which = 0; which < 2; which++) {
      int n = SumAndDifference.degree(order, which);
      double[][] g = halves[which];
      for (int k = 1; k <= n; k += 3) {
        LaneLoops.addSizes(
            g[k], k < n ? g[k + 1] : zeros, k + 1 < n ? g[k + 2] : zeros, noise, count);
      }
    }
    LaneLoops.scale(noise, noisePerUnit, count);
  }

  /** {@link FoldedMatrix#apply}, into {@code spare}. */
  private void fold(int which, int n, int count) {
    for (int power = 0; power <= n / 2; power++) {
      everyOtherTerm(which, power, n % 2, n, spare[power], count);
      if (2 * power < n) {
        everyOtherTerm(which, power, 1 - n % 2, n, spare[n - power], count);
        LaneLoops.butterfly(spare[power], spare[n - power], count);
      }
    }
  }

  private void everyOtherTerm(int which, int power, int from, int n, double[] out, int count) {
    double[][] g = halves[which];
    double[] m = matrices[which][power];
    for (int k = from; k <= n; k += 6) {
      if (k == from) {
        LaneLoops.dot(g[k], m[k], g[k + 2], m[k + 2], g[k + 4], m[k + 4], out, count);
      } else {
        LaneLoops.addDot(g[k], m[k], g[k + 2], m[k + 2], g[k + 4], m[k + 4], out, count);
      }
    }
  }

  /** {@link QdTable#run}, from {@code spare} to {@code estimates}. */
  private void quotientDifference(int n, int count) {
    double[][] e = spare;
    double[][] x = estimates;
    for (int k = 0; k < n; k++) {
      LaneLoops.firstStep(e[k], e[k + 1], k == 0 ? zeros : e[k - 1], x[k], count);
    }
    for (int step = 1; step < schedule.startEffort() && n > 1; step++) {
      for (int k = 0; k < n - 1; k++) {
        LaneLoops.nextStep(e[k], k == 0 ? zeros : e[k - 1], x[k], x[k + 1], count);
      }
      LaneLoops.add(x[n - 1], e[n - 2], count);
    }
    for (int k = 0; k < n; k++) {
      LaneLoops.fromTangentSquared(x[k], count);
    }
  }

  private void refine(int which, int n, int count) {
    double[][] g = halves[which];
    for (int sweep = 1; sweep <= schedule.sweeps(); sweep++) {
      for (int i = 0; i < n; i++) {
        double[] y = estimates[i];
        multiplyDistances(i, n, count);
        clenshawButLastTwo(g, n, y, count);
        if (sweep < schedule.sweeps()) {
          LaneLoops.correct(y, older, newer, g[n - 1], g[n], product, spare[i], count);
        } else {
          double[] value = radii[2 * i + which];
          LaneLoops.lastTwoSteps(y, older, newer, g[n - 1], g[n], value, count);
          LaneLoops.conclude(
              y, value, product, noise, schedule.margin(), results[2 * i + which], count);
        }
      }
      double[][] used = estimates;
      estimates = spare;
      spare = used;
    }
  }

  /** Leaves the product of estimate i's distances from the others in {@code product}. */
  private void multiplyDistances(int i, int n, int count) {
    System.arraycopy(estimates, 0, others, 0, i);
    System.arraycopy(estimates, i + 1, others, i, n - 1 - i);
    double[] y = estimates[i];
    double[][] o = others;
    int j = 0;
    if (n > 4) {
      LaneLoops.fourDistances(y, o[0], o[1], o[2], o[3], product, count);
      j = 4;
    } else {
      Arrays.fill(product, 0, count, 1);
    }
    for (; j + 3 < n; j += 3) {
      LaneLoops.timesThreeDistances(y, o[j], o[j + 1], o[j + 2], product, count);
    }
    for (; j + 1 < n; j++) {
      LaneLoops.timesDistance(y, o[j], product, count);
    }
  }

  /** Runs {@link Chebyshev#value}'s recurrence through g[n - 2], into older and newer. */
  private void clenshawButLastTwo(double[][] g, int n, double[] y, int count) {
    int k;
    if (n < 5) {
      Arrays.fill(older, 0, count, 0);
      Arrays.fill(newer, 0, count, 1 - n % 2);
      k = 1 - n % 2;
    } else if (n % 2 == 1) {
      LaneLoops.firstThreeSteps(y, g[1], g[2], g[3], older, newer, count);
      k = 4;
    } else {
      LaneLoops.firstFourSteps(y, g[1], g[2], g[3], g[4], older, newer, count);
      k = 5;
    }
    for (; k < n - 1; k += 2) {
      LaneLoops.twoSteps(y, older, newer, g[k], g[k + 1], count);
    }
  }
}
