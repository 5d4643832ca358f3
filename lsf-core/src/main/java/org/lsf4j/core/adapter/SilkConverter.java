package org.lsf4j.core.adapter;

import org.lsf4j.core.Lsf;
import org.lsf4j.core.internal.Require;

/**
 * Stands in for SILK's {@code silk_A2NLSF}. Use one instance per thread.
 *
 * <p>SILK defines an LSF by linear interpolation in its table of cosines, up to 52 units away from
 * the true angle. This inverts that table, so {@code silk_NLSF2A} gives the filter back more
 * closely than it does from the true angles or from SILK's own converter.
 */
public final class SilkConverter {
  private static final int Q16_BITS = 16;
  private static final double Q16 = 1.0 / (1 << Q16_BITS);

  private final CosineFrame frame = new CosineFrame(10, 16);

  /** Sets up for every order. SILK's own, 10 and 16, are the fast ones. */
  public SilkConverter() {
    // An unstable filter loads the code of the slowest path, so that no real frame waits for it.
    a2nlsf(new short[1], new int[] {1 << Q16_BITS}, 1);
  }

  /**
   * Converts one frame. The arrays may be longer than the order; the rest of them is left alone.
   *
   * @param nlsfQ15 always receives strictly ascending values from 1 to 32767, where 32768 is pi
   * @param aQ16 predictor coefficients, A(z) = 1 - a[0]/z - ..., where 65536 is 1; never modified
   * @param order 1 to 16
   * @return true if the filter was unstable, and so was widened until it was stable
   * @throws IllegalArgumentException if the order is out of range or an array is shorter
   */
  public boolean a2nlsf(short[] nlsfQ15, int[] aQ16, int order) {
    Require.within("order", order, 1, CosineFrame.MAX_ORDER);
    Require.room("nlsfQ15", nlsfQ15.length, order);
    Require.room("aQ16", aQ16.length, order);
    double[] a = frame.filter;
    for (int k = 0; k < order; k++) {
      a[k + 1] = aQ16[k] * -Q16;
    }
    double[] cosines = frame.solve(order);
    boolean stable = cosines != null;
    // Draws the poles in by twice as much each time. Step 16 leaves the flat filter, which is
    // stable.
    for (int step = 1; cosines == null; step++) {
      Lsf.expandBandwidth(a, 1 - (1 << step) * Q16, a);
      cosines = frame.solve(order);
    }
    int last = 0;
    for (int k = 0; k < order; k++) {
      last = Math.min(Math.max(SilkCosines.angle(cosines[k]), last + 1), 32768 - order + k);
      nlsfQ15[k] = (short) last;
    }
    return !stable;
  }
}
