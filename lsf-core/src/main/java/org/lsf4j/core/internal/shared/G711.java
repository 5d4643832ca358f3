package org.lsf4j.core.internal.shared;

/** The telephone's companding. A code is a sign, a three-bit segment and a four-bit step. */
public final class G711 {
  private G711() {}

  /** Returns the 16-bit sample that a byte of A-law stands for. */
  public static short expandALaw(byte stored) {
    int code = stored ^ 0x55;
    int segment = (code >> 4) & 7;
    int step = 2 * (code & 15) + 1;
    int size = segment == 0 ? step << 3 : (step + 32) << (segment + 2);
    return (short) (code < 0 ? size : -size);
  }

  /** Returns the 16-bit sample that a byte of mu-law stands for. */
  public static short expandMuLaw(byte stored) {
    int code = ~stored;
    int size = 4 * (((2 * (code & 15) + 33) << ((code >> 4) & 7)) - 33);
    return (short) (code < 0 ? -size : size);
  }
}
