package org.lsf4j.testvectors;

import java.math.BigInteger;
import java.util.Arrays;

/** Decides stability in whole numbers, with no rounding at all. */
public final class ExactStability {
  private ExactStability() {}

  /** Tells whether all values are finite and {@code a[0]} is not zero. */
  public static boolean isFilter(double[] a) {
    return a[0] != 0 && Arrays.stream(a).allMatch(Double::isFinite);
  }

  /** Tells whether this is a filter with every pole strictly inside the unit circle. */
  public static boolean isStable(double[] a) {
    return isFilter(a) && hasRoom(a, 0);
  }

  /**
   * Tells whether, besides, no reflection coefficient is within 2^-56 of 1 or -1. The library may
   * call a filter with less room unstable.
   */
  public static boolean isClearlyStable(double[] a) {
    return isFilter(a) && hasRoom(a, 56);
  }

  /**
   * Schur and Cohn's recursion. Dividing by the leading term of two stages back is exact, and keeps
   * the numbers short.
   */
  private static boolean hasRoom(double[] a, int bits) {
    BigInteger[] c = wholeNumbers(a);
    BigInteger divisor = BigInteger.ONE;
    for (int m = a.length - 1; m > 0; m--) {
      BigInteger room = c[0].abs().subtract(c[m].abs());
      if (room.signum() <= 0 || (bits > 0 && room.shiftLeft(bits).compareTo(c[0].abs()) < 0)) {
        return false;
      }
      BigInteger[] next = new BigInteger[m];
      for (int i = 0; i < m; i++) {
        next[i] = c[0].multiply(c[i]).subtract(c[m].multiply(c[m - i])).divide(divisor);
      }
      divisor = m == a.length - 1 ? BigInteger.ONE : c[0];
      c = next;
    }
    return true;
  }

  private static BigInteger[] wholeNumbers(double[] a) {
    int least =
        Arrays.stream(a).filter(x -> x != 0).mapToInt(Math::getExponent).min().orElseThrow();
    BigInteger[] whole = new BigInteger[a.length];
    for (int k = 0; k < a.length; k++) {
      int exponent = Math.getExponent(a[k]);
      whole[k] =
          BigInteger.valueOf((long) Math.scalb(a[k], 52 - exponent)).shiftLeft(exponent - least);
    }
    return whole;
  }
}
