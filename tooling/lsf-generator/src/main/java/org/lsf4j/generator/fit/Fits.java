package org.lsf4j.generator.fit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The functions that are fitted. */
public final class Fits {
  private static final int LEVELLING_ROUNDS = 40;
  private static final int PROBES = 24;

  private Fits() {}

  /**
   * Returns h(v) with 2 sin d = 2d - d v h(v) and v = d^2, for d up to pi/2. It comes from a fit of
   * -2 sin(d) / d, whose constant term rounds to -2.
   */
  public static double[] sineRemainder(int degree) {
    List<Interpolant.Point> points = new ArrayList<>();
    for (double node : Interpolant.nodes(degree + 2, Math.PI * Math.PI / 4)) {
      BigDecimal d = new BigDecimal(Math.sqrt(node));
      BigDecimal ratio = Digits.sine(d).divide(d, Digits.CONTEXT);
      points.add(new Interpolant.Point(d.pow(2), ratio.add(ratio).negate()));
    }
    return Arrays.copyOfRange(new Interpolant(points, 0).numerator(), 1, degree + 2);
  }

  /** Returns H(s) = d / (2 sin d) with s = 2 cos d, as a ratio of two polynomials of one degree. */
  public static Interpolant arcRatio(int degree) {
    return arc(Interpolant.nodes(2 * degree + 1, 2), degree);
  }

  /**
   * Returns H as a polynomial that is exact at 0. The other nodes move until the error in d is as
   * high between any two as between any other two, which makes the highest as low as it can be.
   */
  public static double[] arcPolynomial(int degree) {
    double[] nodes = Arrays.copyOf(Interpolant.nodes(degree + 1, 2), degree + 2);
    nodes[0] = 0;
    nodes[degree + 1] = 2;
    double[] h = {};
    for (int round = 0; round < LEVELLING_ROUNDS; round++) {
      h = arc(Arrays.copyOf(nodes, degree + 1), 0).numerator();
      double[] moved = new double[nodes.length];
      for (int i = 1; i < nodes.length; i++) {
        double error = worstError(h, nodes[i - 1], nodes[i]);
        moved[i] = moved[i - 1] + (nodes[i] - nodes[i - 1]) * StrictMath.pow(error, -0.15);
      }
      Arrays.setAll(nodes, i -> 2 * (moved[i] / moved[degree + 1]));
    }
    return h;
  }

  private static Interpolant arc(double[] nodes, int denominatorDegree) {
    List<Interpolant.Point> points = new ArrayList<>();
    BigDecimal two = BigDecimal.valueOf(2);
    for (double node : nodes) {
      BigDecimal d = new BigDecimal(StrictMath.acos(node / 2));
      BigDecimal halfSine = Digits.sine(d.divide(two));
      BigDecimal s = two.subtract(two.multiply(halfSine).pow(2), Digits.CONTEXT);
      points.add(new Interpolant.Point(s, d.divide(two.multiply(Digits.sine(d)), Digits.CONTEXT)));
    }
    return new Interpolant(points, denominatorDegree);
  }

  private static double worstError(double[] h, double from, double to) {
    double worst = 0;
    for (int probe = 1; probe < PROBES; probe++) {
      double s = from + (to - from) * probe / PROBES;
      double value = 0;
      for (int power = h.length - 1; power >= 0; power--) {
        value = value * s + h[power];
      }
      worst = Math.max(worst, Math.abs(Math.sqrt(4 - s * s) * value - StrictMath.acos(s / 2)));
    }
    return worst;
  }
}
