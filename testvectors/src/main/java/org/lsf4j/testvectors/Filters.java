package org.lsf4j.testvectors;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Seeded random filters. Rounding can tip a sharp one either way, so ask {@link Oracle#isStable}.
 */
public final class Filters {
  private Filters() {}

  /** Returns a filter whose reflection coefficients are uniform within the limit. */
  public static double[] withReflections(Random random, int order, double limit) {
    double[] a = {1};
    for (int m = 0; m < order; m++) {
      a = stepUp(a, limit * (2 * random.nextDouble() - 1));
    }
    return a;
  }

  /** Returns a mild filter with one pair of poles (one pole at order 1) at the given radius. */
  public static double[] withPoleAt(Random random, int order, double radius) {
    if (order == 1) {
      return new double[] {1, random.nextBoolean() ? radius : -radius};
    }
    double[] rest = withReflections(random, order - 2, Math.min(0.9, 2 / Math.sqrt(order)));
    return withPolePair(rest, radius, Math.PI * random.nextDouble());
  }

  /** Returns a filter of sharp resonances that come in close pairs. */
  public static double[] withCloseResonances(Random random, int order) {
    double[] a = withReflections(random, order % 2, 0.99);
    double angle = 0;
    for (int pair = 0; pair < order / 2; pair++) {
      angle = pair % 2 == 0 ? Math.PI * random.nextDouble() : angle + 0.02 * random.nextDouble();
      a = withPolePair(a, 1 - StrictMath.pow(10, -1 - 3 * random.nextDouble()), angle);
    }
    return a;
  }

  /** Returns the filter with one real pole repeated {@code order} times. */
  public static double[] withRepeatedPole(int order, double pole) {
    double[] a = {1};
    for (int m = 0; m < order; m++) {
      a = multiply(a, new double[] {1, -pole});
    }
    return a;
  }

  /** Returns one of the kinds above, from mild to far beyond speech. */
  public static double[] any(Random random, int order) {
    return switch (random.nextInt(6)) {
      case 0 -> withReflections(random, order, Math.min(0.9, 2 / Math.sqrt(order)));
      case 1 -> withReflections(random, order, 0.999);
      case 2 -> withCloseResonances(random, order);
      case 3 -> withRepeatedPole(order, 2 * random.nextDouble() - 1);
      default -> {
        double offset = StrictMath.pow(10, -17 * random.nextDouble());
        yield withPoleAt(random, order, random.nextBoolean() ? 1 + offset : 1 - offset);
      }
    };
  }

  /** Returns the product of two polynomials. */
  public static double[] multiply(double[] f, double[] g) {
    double[] product = new double[f.length + g.length - 1];
    for (int i = 0; i < f.length; i++) {
      for (int j = 0; j < g.length; j++) {
        product[i + j] += f[i] * g[j];
      }
    }
    return product;
  }

  /** Returns the arrays back to back. */
  public static double[] join(List<double[]> rows) {
    return rows.stream().flatMapToDouble(Arrays::stream).toArray();
  }

  /** Returns the values rounded to {@code float}. */
  public static float[] narrow(double[] values) {
    float[] narrow = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      narrow[i] = (float) values[i];
    }
    return narrow;
  }

  /** Returns the columns rounded to {@code float}. */
  public static float[][] narrow(double[][] columns) {
    return Arrays.stream(columns).map(Filters::narrow).toArray(float[][]::new);
  }

  /** Returns the values as {@code double}. */
  public static double[] widen(float[] values) {
    return IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray();
  }

  private static double[] withPolePair(double[] a, double radius, double angle) {
    return multiply(a, new double[] {1, -2 * radius * StrictMath.cos(angle), radius * radius});
  }

  static double[] stepUp(double[] a, double k) {
    double[] next = Arrays.copyOf(a, a.length + 1);
    for (int i = 1; i < next.length; i++) {
      next[i] += k * a[a.length - i];
    }
    return next;
  }

  /** Returns LSFs of which a third crowd on the one before, by up to five decades. */
  public static double[] clusteredLsfs(Random random, int order) {
    double decades = 5 * random.nextDouble();
    double[] sums = new double[order + 1];
    for (int i = 0; i <= order; i++) {
      double gap =
          random.nextInt(3) == 0
              ? StrictMath.pow(10, -decades * random.nextDouble())
              : 0.3 + random.nextDouble();
      sums[i] = (i == 0 ? 0 : sums[i - 1]) + gap;
    }
    return IntStream.range(0, order).mapToDouble(i -> Math.PI * sums[i] / sums[order]).toArray();
  }

  /** Returns the frames with element k of each in column k. */
  public static double[][] columns(List<double[]> frames) {
    return IntStream.range(0, frames.get(0).length)
        .mapToObj(k -> frames.stream().mapToDouble(a -> a[k]).toArray())
        .toArray(double[][]::new);
  }
}
