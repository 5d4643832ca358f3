package org.lsf4j.core.adapter;

import org.lsf4j.core.internal.Require;
import org.lsf4j.core.internal.math.Numbers;

/**
 * Stands in for Speex's {@code Lsp.lpc2lsp} and for the encoder's second try on a finer grid, since
 * it misses no root of a stable filter. Use one instance per thread.
 */
public final class SpeexConverter {

  private final CosineFrame frame = new CosineFrame(8, 10);

  /** Sets up for every order. Speex's own, 8 and 10, are the fast ones. */
  public SpeexConverter() {
    // Loads the code that a call needs, so that no real frame waits for it.
    lpc2lsp(new float[] {1, 0}, 1, new float[1]);
  }

  /**
   * Converts one frame. The arrays may be longer than needed; the rest of them is left alone.
   *
   * @param a {@code [1, a1..ap]}; never modified
   * @param order 1 to 16
   * @param cosines receives the cosines of the LSFs, falling from 1 to -1, as Speex expects; each
   *     is right to the rounding of a {@code float}, which can make neighbours equal
   * @return the number of roots: the order, or 0 with {@code cosines} untouched if the filter is
   *     unstable or not finite
   * @throws IllegalArgumentException if the order is out of range or an array is too short
   */
  public int lpc2lsp(float[] a, int order, float[] cosines) {
    Require.within("order", order, 1, CosineFrame.MAX_ORDER);
    Require.room("a", a.length, order + 1L);
    Require.room("cosines", cosines.length, order);
    Numbers.widen(a, 0, frame.filter, 0, order + 1);
    double[] found = frame.solve(order);
    if (found == null) {
      return 0;
    }
    Numbers.narrow(found, 0, cosines, 0, order);
    return order;
  }
}
