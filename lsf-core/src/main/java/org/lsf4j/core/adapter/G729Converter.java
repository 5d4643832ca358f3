package org.lsf4j.core.adapter;

import org.lsf4j.core.internal.Require;

/**
 * Stands in for {@code Az_lsp} of G.729 and of narrowband AMR. It works in floating point, so it is
 * closer to the true roots than the standards' fixed-point search, and not bit-exact with it. A
 * call allocates nothing. Use one instance per thread.
 */
public final class G729Converter {
  private static final int ORDER = 10;
  private static final int Q12 = 4096;
  private static final int Q15 = 32768;

  private final CosineFrame frame = new CosineFrame(ORDER, ORDER);

  /** Sets up for order 10. */
  public G729Converter() {
    // Loads the code that a call needs, so that no real frame waits for it.
    short[] flat = new short[ORDER + 1];
    flat[0] = Q12;
    azLsp(flat, new short[ORDER], new short[ORDER]);
  }

  /**
   * Converts one frame. The arrays may be longer than needed; the rest of them is left alone.
   *
   * @param aQ12 {@code [4096, a1..a10]} for A(z) = 1 + a1/z + ...; never modified
   * @param lspQ15 receives the cosines of the LSFs, strictly falling from 32767 to -32767 at most,
   *     or else a copy of the last good frame
   * @param oldLspQ15 the last good frame; it may be {@code lspQ15}
   * @return false if the filter was unstable, and the last good frame was kept
   * @throws IllegalArgumentException if an array is too short, or the filter does not start with
   *     4096
   */
  public boolean azLsp(short[] aQ12, short[] lspQ15, short[] oldLspQ15) {
    Require.room("aQ12", aQ12.length, ORDER + 1);
    Require.room("lspQ15", lspQ15.length, ORDER);
    Require.room("oldLspQ15", oldLspQ15.length, ORDER);
    if (aQ12[0] != Q12) {
      throw new IllegalArgumentException("a filter in Q12 starts with 4096, not " + aQ12[0]);
    }
    for (int k = 0; k <= ORDER; k++) {
      frame.filter[k] = (double) aQ12[k] / Q12;
    }
    double[] cosines = frame.solve(ORDER);
    if (cosines == null) {
      System.arraycopy(oldLspQ15, 0, lspQ15, 0, ORDER);
      return false;
    }
    int last = Q15;
    for (int k = 0; k < ORDER; k++) {
      // Rounding can make neighbours equal, and each must leave room for those below it.
      last = Math.max(Math.min((int) Math.rint(cosines[k] * Q15), last - 1), ORDER - k - Q15);
      lspQ15[k] = (short) last;
    }
    return true;
  }
}
