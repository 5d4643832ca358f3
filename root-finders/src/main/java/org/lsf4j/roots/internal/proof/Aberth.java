package org.lsf4j.roots.internal.proof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.lsf4j.roots.internal.exact.Dyadic;
import org.lsf4j.roots.internal.exact.ExactPolynomial;

/**
 * The iteration of Ehrlich and Aberth on all zeros at once. The polynomial is evaluated exactly,
 * and each estimate has as many bits as its last step calls for, so no zero is too ill-conditioned.
 */
final class Aberth {
  private static final int MOST_SWEEPS = 2000;

  /** An estimate keeps this many bits below its last step. */
  private static final int GUARD_BITS = 24;

  private static final int SUM_BITS = 62;

  private final ExactPolynomial f;
  private final ExactPolynomial slope;
  private final Dyadic[] estimates;

  private Aberth(ExactPolynomial f) {
    this.f = f;
    slope = f.derivative();
    estimates = starts(f).toArray(Dyadic[]::new);
  }

  /**
   * Takes a polynomial with no zero at the origin. Returns estimates that {@link Inclusion}
   * accepts, or none.
   */
  static List<Dyadic> zeros(ExactPolynomial f) {
    return new Aberth(f).run();
  }

  private List<Dyadic> run() {
    BitSet moving = new BitSet();
    moving.set(0, estimates.length);
    int wantedBits = Inclusion.BITS + 2;
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      for (int i = moving.nextSetBit(0); i >= 0; i = moving.nextSetBit(i + 1)) {
        moving.set(i, step(i) < wantedBits);
      }
      if (moving.isEmpty()) {
        moving = Inclusion.tooWide(f, List.of(estimates));
        if (moving.isEmpty()) {
          return List.of(estimates);
        }
        wantedBits += 4;
      }
    }
    return List.of();
  }

  /** Returns by how many bits the step was smaller than the estimate. */
  private int step(int i) {
    Dyadic z = estimates[i];
    Dyadic value = f.value(z).round(SUM_BITS);
    Dyadic repulsion = Dyadic.ZERO;
    boolean collides = false;
    for (int j = 0; j < estimates.length; j++) {
      Dyadic gap = z.subtract(estimates[j]);
      collides |= j != i && gap.isZero();
      repulsion = gap.isZero() ? repulsion : repulsion.add(gap.inverse()).round(SUM_BITS);
    }
    if (value.isZero() && !collides) {
      return Integer.MAX_VALUE;
    }
    Dyadic below = slope.value(z).round(SUM_BITS).subtract(value.multiply(repulsion));
    // Where the step is not defined, any small move in a skew direction will do.
    Dyadic step =
        collides || below.isZero()
            ? Dyadic.of(Complex.ofCis(i + 1.0)).scale(z.magnitude() - GUARD_BITS)
            : value.multiply(below.inverse());
    Dyadic next = z.subtract(step);
    estimates[i] = next.withExponent(Math.min(step.magnitude(), next.magnitude()) - GUARD_BITS);
    return next.isZero() ? 0 : next.magnitude() - step.magnitude();
  }

  /**
   * Each edge of the upper hull of log |a[k]| stands for as many zeros as it is wide, of about one
   * size.
   */
  private static List<Dyadic> starts(ExactPolynomial f) {
    double[] logs = f.coefficients().stream().mapToDouble(Dyadic::log2).toArray();
    List<Dyadic> starts = new ArrayList<>();
    for (int from = 0; from < f.degree(); from = starts.size()) {
      int to = f.degree();
      for (int k = to - 1; k > from; k--) {
        to = (logs[k] - logs[from]) / (k - from) > (logs[to] - logs[from]) / (to - from) ? k : to;
      }
      double logRadius = (logs[from] - logs[to]) / (to - from);
      int twos = (int) Math.floor(logRadius);
      for (int k = from; k < to; k++) {
        double angle = 0.7 + 2.4 * from + 2 * Math.PI * k / (to - from);
        starts.add(
            Dyadic.of(Complex.ofPolar(Math.pow(2, logRadius - twos), angle))
                .scale(twos)
                .round(GUARD_BITS));
      }
    }
    return starts;
  }
}
