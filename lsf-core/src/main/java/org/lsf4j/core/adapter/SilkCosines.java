package org.lsf4j.core.adapter;

import java.util.Arrays;

/** The inverse of SILK's cosine, which is a straight line in each of 128 cells. */
final class SilkCosines {
  private static final int CELLS = 128;
  private static final int CELL_WIDTH = 256;
  private static final int ONE = 4096;

  /** Entries that SILK rounds up. It rounds their mirror images down. */
  private static final int[] ROUNDED_UP = {9, 20, 35, 36, 48, 53};

  /** At each cell's edge, 4096 times one minus the cosine. */
  private static final short[] DROPS = new short[CELLS + 1];

  /** The cell that each whole drop lies in. */
  private static final byte[] CELL_OF = new byte[2 * ONE + 1];

  static {
    for (int i = 0; i <= CELLS; i++) {
      DROPS[i] = (short) (ONE - Math.round(ONE * StrictMath.cos(Math.PI * i / CELLS)));
    }
    for (int i : ROUNDED_UP) {
      DROPS[i]--;
      DROPS[CELLS - i]++;
    }
    for (int i = 0; i < CELLS; i++) {
      Arrays.fill(CELL_OF, DROPS[i], DROPS[i + 1] + 1, (byte) i);
    }
  }

  private SilkCosines() {}

  /** Returns the nearest angle in Q15, from 0 to 32768, for a cosine from 1 to -1. */
  static int angle(double cosine) {
    double drop = ONE - ONE * cosine;
    int cell = CELL_OF[(int) drop];
    int edge = DROPS[cell];
    return cell * CELL_WIDTH + (int) (CELL_WIDTH * (drop - edge) / (DROPS[cell + 1] - edge) + 0.5);
  }
}
