package org.lsf4j.core.adapter;

import org.lsf4j.core.internal.Require;
import org.lsf4j.core.internal.math.Numbers;

/**
 * Stands in for Speex's {@code Lsp.lpc2lsp} and for the encoder's second try on a finer grid, since
 * it misses no root of a stable filter. Use one instance per thread.
 */
public final class SpeexConverter {
  private static final int MAX_ORDER = 16;

  private final CosineFrame[] frames = CosineFrame.upTo(MAX_ORDER, 8, 10);

  /** Sets up for every order. Speex's own, 8 and 10, are the fast ones. */
  public SpeexConverter() {}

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
    Require.within("order", order, 1, MAX_ORDER);
    Require.room("a", a.length, order + 1L);
    Require.room("cosines", cosines.length, order);
    CosineFrame frame = frames[order];
    Numbers.widen(a, frame.filter);
    if (!frame.solve()) {
      return 0;
    }
    Numbers.narrow(frame.cosines, 0, cosines, 0, order);
    return order;
  }
}
