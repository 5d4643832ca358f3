package org.lsf4j.core;

/**
 * The loops that {@link Lanes} is made of.
 *
 * <p>HotSpot vectorises a loop only if its body is tiny (about eight array accesses on JDK 17) and
 * every array has the same index. Each loop here does as much as fits. One that grows too long
 * still gives the right answer, ten times slower, so run the benchmarks after any change.
 */
final class LaneLoops {
  private LaneLoops() {}

  /** The factor 1 + 0 * lead turns into NaN where the lead is infinite. */
  static void divideByLead(double[] a, double[] lead, int count) {
    for (int i = 0; i < count; i++) {
      a[i] = a[i] / lead[i] * (1 + 0 * lead[i]);
    }
  }

  /** In the middle of an odd order both rows are one, and the sum, written last, is what stays. */
  static void split(double[] low, double[] high, double[] sumCarry, double[] carry, int count) {
    for (int i = 0; i < count; i++) {
      double sum = low[i] + high[i] - sumCarry[i];
      high[i] = low[i] - high[i] + carry[i];
      low[i] = sum;
    }
  }

  static void addSizes(double[] a, double[] b, double[] c, double[] sum, int count) {
    for (int i = 0; i < count; i++) {
      sum[i] = sum[i] + Math.abs(a[i]) + Math.abs(b[i]) + Math.abs(c[i]);
    }
  }

  static void scale(double[] x, double factor, int count) {
    for (int i = 0; i < count; i++) {
      x[i] *= factor;
    }
  }

  static void add(double[] x, double[] term, int count) {
    for (int i = 0; i < count; i++) {
      x[i] += term[i];
    }
  }

  static void dot(
      double[] a,
      double ma,
      double[] b,
      double mb,
      double[] c,
      double mc,
      double[] out,
      int count) {
    for (int i = 0; i < count; i++) {
      out[i] = ma * a[i] + mb * b[i] + mc * c[i];
    }
  }

  static void addDot(
      double[] a,
      double ma,
      double[] b,
      double mb,
      double[] c,
      double mc,
      double[] out,
      int count) {
    for (int i = 0; i < count; i++) {
      out[i] = out[i] + ma * a[i] + mb * b[i] + mc * c[i];
    }
  }

  static void butterfly(double[] kept, double[] flipped, int count) {
    for (int i = 0; i < count; i++) {
      double sum = kept[i] + flipped[i];
      flipped[i] = kept[i] - flipped[i];
      kept[i] = sum;
    }
  }

  static void firstStep(double[] e, double[] next, double[] below, double[] x, int count) {
    for (int i = 0; i < count; i++) {
      double above = e[i] / next[i];
      x[i] = below[i] - above;
      e[i] = above;
    }
  }

  static void nextStep(double[] e, double[] below, double[] x, double[] next, int count) {
    for (int i = 0; i < count; i++) {
      double above = e[i] * x[i] / next[i];
      x[i] = x[i] - above + below[i];
      e[i] = above;
    }
  }

  static void fromTangentSquared(double[] x, int count) {
    for (int i = 0; i < count; i++) {
      x[i] = Angles.fromTangentSquared(x[i]);
    }
  }

  static void fourDistances(
      double[] y, double[] a, double[] b, double[] c, double[] d, double[] product, int count) {
    for (int i = 0; i < count; i++) {
      double at = y[i];
      product[i] = (at - a[i]) * (at - b[i]) * (at - c[i]) * (at - d[i]);
    }
  }

  static void timesThreeDistances(
      double[] y, double[] a, double[] b, double[] c, double[] product, int count) {
    for (int i = 0; i < count; i++) {
      double at = y[i];
      product[i] = product[i] * (at - a[i]) * (at - b[i]) * (at - c[i]);
    }
  }

  static void timesDistance(double[] y, double[] a, double[] product, int count) {
    for (int i = 0; i < count; i++) {
      product[i] *= y[i] - a[i];
    }
  }

  static void firstThreeSteps(
      double[] y,
      double[] g1,
      double[] g2,
      double[] g3,
      double[] older,
      double[] newer,
      int count) {
    for (int i = 0; i < count; i++) {
      double at = y[i];
      double b1 = at + g1[i];
      double b2 = at * b1 + (g2[i] - 1);
      newer[i] = at * b2 + (g3[i] - b1);
      older[i] = b2;
    }
  }

  static void firstFourSteps(
      double[] y,
      double[] g1,
      double[] g2,
      double[] g3,
      double[] g4,
      double[] older,
      double[] newer,
      int count) {
    for (int i = 0; i < count; i++) {
      double at = y[i];
      double b1 = at + g1[i];
      double b2 = at * b1 + (g2[i] - 1);
      double b3 = at * b2 + (g3[i] - b1);
      newer[i] = at * b3 + (g4[i] - b2);
      older[i] = b3;
    }
  }

  static void twoSteps(
      double[] y, double[] older, double[] newer, double[] first, double[] second, int count) {
    for (int i = 0; i < count; i++) {
      double at = y[i];
      double previous = newer[i];
      double next = at * previous + (first[i] - older[i]);
      newer[i] = at * next + (second[i] - previous);
      older[i] = next;
    }
  }

  static void lastTwoSteps(
      double[] y,
      double[] older,
      double[] newer,
      double[] first,
      double[] second,
      double[] value,
      int count) {
    for (int i = 0; i < count; i++) {
      value[i] = finish(y[i], older[i], newer[i], first[i], second[i]);
    }
  }

  static void correct(
      double[] y,
      double[] older,
      double[] newer,
      double[] first,
      double[] second,
      double[] product,
      double[] out,
      int count) {
    for (int i = 0; i < count; i++) {
      double at = y[i];
      out[i] = at - finish(at, older[i], newer[i], first[i], second[i]) / product[i];
    }
  }

  private static double finish(double y, double older, double newer, double first, double second) {
    return y * (y * newer + (first - older)) + (second - (newer + newer));
  }

  /** Makes the last correction, and replaces the value by the radius. */
  static void conclude(
      double[] y,
      double[] value,
      double[] product,
      double[] noise,
      double margin,
      double[] out,
      int count) {
    for (int i = 0; i < count; i++) {
      double inverse = 1 / product[i];
      double f = value[i];
      double radius = (margin * Math.abs(f) + noise[i]) * Math.abs(inverse);
      out[i] = y[i] - f * inverse;
      value[i] = radius;
    }
  }

  static void slackAtEnds(
      double[] top,
      double[] topRadius,
      double[] bottom,
      double[] bottomRadius,
      double[] slack,
      int count) {
    for (int i = 0; i < count; i++) {
      slack[i] = Math.min(2 - (top[i] + topRadius[i]), bottom[i] - bottomRadius[i] + 2);
    }
  }

  static void slackBetween(
      double[] high,
      double[] highRadius,
      double[] low,
      double[] lowRadius,
      double[] slack,
      int count) {
    for (int i = 0; i < count; i++) {
      slack[i] = Math.min(slack[i], high[i] - highRadius[i] - (low[i] + lowRadius[i]));
    }
  }

  static void coarseAngles(double[] y, int count) {
    for (int i = 0; i < count; i++) {
      y[i] = Angles.coarse(y[i]);
    }
  }

  static void fineAngles(double[] y, double[] sine, double[] numerator, int count) {
    for (int i = 0; i < count; i++) {
      double s = Angles.twiceSine(y[i]);
      numerator[i] = Angles.numerator(s);
      sine[i] = s;
    }
    for (int i = 0; i < count; i++) {
      y[i] = Angles.fromParts(y[i], sine[i], numerator[i]);
    }
  }
}
