package org.lsf4j.generator.description.refine;

import java.util.Map;
import org.lsf4j.generator.description.chain.Frame;
import org.lsf4j.generator.language.Arithmetic;
import org.lsf4j.generator.language.Index;
import org.lsf4j.generator.language.Row;
import org.lsf4j.generator.language.Setting;
import org.lsf4j.generator.language.Value;

/**
 * Shows from the last sweep that every root is close to its estimate, and that the filter is
 * stable.
 *
 * <p>Each requirement is that the product of an estimate's two gaps exceeds a number above 0. The
 * first gap, from 2, must be positive, so all are: the estimates fall strictly from 2 to -2. An
 * estimate that is NaN, infinite or out of range breaks that chain, and so fails the proof.
 *
 * <p>Let u and v be an estimate's distances to its two neighbours, which belong to the other half.
 * Up to order 12 the proof requires |W| &lt;= u v / K, with a margin K of 8 or more. The roots of f
 * solve 1 + sum(W[j] / (y - y[j])) = 0. Term j is at most about the gap on the far side of estimate
 * j over K, and those gaps do not overlap, so a root lies within a quarter of the smaller gap.
 *
 * <p>At higher orders the roots crowd towards 2 and -2, where that asks too much. There it requires
 * |W| &lt;= u v / (K (u + v)), with K at least the order, and Gershgorin's discs of radius (n - 1)
 * |W| stay within half a gap.
 *
 * <p>Either way the roots of the two halves are real and alternate inside (-2, 2), which is the
 * same as saying that the filter is stable. A spectral peak is at least half as wide as the product
 * of its LSF's two gaps in radians, so that product must also be well above the error of the angle
 * formula.
 */
public final class Proof {
  private static final int LAST_LOW_ORDER = 12;

  /**
   * What the caller needs to choose K: at least the first margin at low orders, and the second
   * above.
   */
  public static final Map<String, Integer> CONSTANTS =
      Map.of("LAST_LOW_ORDER", LAST_LOW_ORDER, "LOW_ORDER_MARGIN", 8, "HIGH_ORDER_MARGIN", 16);

  /** Keeps the least product above 0 whatever has overflowed or underflowed. */
  private static final double ABOVE_ZERO = 1e-30;

  /** K. */
  private static final Setting MARGIN = new Setting("margin");

  /** The least product of an LSF's two gaps, in radians squared. */
  private static final Setting SHARPNESS = new Setting("sharpness");

  /** The least distance from 2 and -2, where y holds few digits of w. */
  private static final Setting EDGE = new Setting("edge");

  private Proof() {}

  public static void run(Arithmetic m, Index p) {
    Row roots = Frame.merge(m, p);
    m.require(m.read(roots, Index.of(1)).subtractedFrom(2), m.setting(EDGE));
    m.require(m.read(roots, p).plus(2), m.setting(EDGE));
    Frame.eachRoot(
        m,
        p,
        (half, k, lsf) -> {
          Value y = m.read(roots, lsf.plus(1));
          Value u = m.read(roots, lsf).minus(y);
          Value v = y.minus(m.read(roots, lsf.plus(2)));
          Arithmetic.Variable reach = m.variable(m.read(Sweep.REACH.of(half), k));
          m.ifBelow(Index.of(LAST_LOW_ORDER), p, () -> reach.set(reach.get().times(u.plus(v))));
          Value least =
              y.times(y).subtractedFrom(4).absolute().times(m.setting(SHARPNESS)).plus(ABOVE_ZERO);
          m.require(u.times(v), least.plus(reach.get().absolute().times(m.setting(MARGIN))));
        });
  }
}
