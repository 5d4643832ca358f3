package org.lsf4j.core;

/**
 * The way back from a root to its angle, in place of equation (29) of the paper.
 *
 * <p>With y = 2 cos w and s = 2 sin w = sqrt(4 - y^2), w = pi/2 - y H(s), where H is smooth on the
 * whole of [0, 2]. So one square root and an interpolant of H do, with no branch, and loops over
 * them vectorise.
 */
final class Angles {
  private static final double HALF_PI = 1.5707963267948966;

  private Angles() {}

  /** Returns y for a root t = tan^2(w/2). */
  static double fromTangentSquared(double t) {
    return 4 / (1 + t) - 2;
  }

  /** Returns w within 6e-5 rad. H(0) is exact, so the ends stay at 0 and pi. */
  static double coarse(double y) {
    double s = twiceSine(y);
    double h = ((-0.0014536168 * s + 0.010575988) * s - 0.037094054) * s + 0.09713236;
    return HALF_PI - y * ((h * s - 0.24995905) * s + 0.7853981633974483);
  }

  /** Returns w within 1e-15 rad. The parts are separate so that each fits a short loop. */
  static double fine(double y) {
    double s = twiceSine(y);
    return fromParts(y, s, numerator(s));
  }

  static double twiceSine(double y) {
    return Math.sqrt((2 - y) * (2 + y));
  }

  static double numerator(double s) {
    double h = (0.007447191442996392 * s + 5.004155821309903) * s + 205.06294740745994;
    h = (h * s + 2610.8126656850463) * s + 13789.537660359816;
    return (h * s + 31731.070909181068) * s + 26299.60953138058;
  }

  static double fromParts(double y, double s, double numerator) {
    double h = ((s + 60.45690601948026) * s + 1075.5940254618795) * s + 8147.954602961644;
    h = ((h * s + 29624.60149503549) * s + 51060.08454656793) * s + 33485.70286644756;
    return HALF_PI - y * numerator / h;
  }

  /** Writes the radians or cosines of roots held as y. */
  static void write(double[] y, double[] out, AbstractSolver.Output output, boolean precise) {
    if (output == AbstractSolver.Output.COSINES) {
      for (int i = 0; i < out.length; i++) {
        out[i] = 0.5 * y[i];
      }
    } else if (precise) {
      for (int i = 0; i < out.length; i++) {
        out[i] = fine(y[i]);
      }
    } else {
      for (int i = 0; i < out.length; i++) {
        out[i] = coarse(y[i]);
      }
    }
  }
}
