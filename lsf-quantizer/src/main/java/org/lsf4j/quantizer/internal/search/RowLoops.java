package org.lsf4j.quantizer.internal.search;

/**
 * The loops of a search. {@code bench/run vectors} checks that HotSpot vectorises each. Sums are
 * grouped alike in all of them, so the codes do not depend on how rows are shared out.
 */
final class RowLoops {
  /** No count has a higher bit. HotSpot then needs fewer nodes, and larger loops are vectorised. */
  static final int COUNT_MASK = 0x7ff;

  private RowLoops() {}

  /** Writes {@code base} plus eight rows from row j on, each times its factor. */
  static void addEight(
      float[] base, float[][] rows, float[] factors, int j, float[] sum, int count) {
    float[] a = rows[j];
    float[] b = rows[j + 1];
    float[] c = rows[j + 2];
    float[] d = rows[j + 3];
    float[] e = rows[j + 4];
    float[] f = rows[j + 5];
    float[] g = rows[j + 6];
    float[] h = rows[j + 7];
    float fa = factors[j];
    float fb = factors[j + 1];
    float fc = factors[j + 2];
    float fd = factors[j + 3];
    float fe = factors[j + 4];
    float ff = factors[j + 5];
    float fg = factors[j + 6];
    float fh = factors[j + 7];

    for (int i = 0; i < (count & COUNT_MASK); i++) {
      sum[i] =
          base[i]
              + ((fa * a[i] + fb * b[i]) + (fc * c[i] + fd * d[i]))
              + ((fe * e[i] + ff * f[i]) + (fg * g[i] + fh * h[i]));
    }
  }

  static void addFour(
      float[] base, float[][] rows, float[] factors, int j, float[] sum, int count) {
    float[] a = rows[j];
    float[] b = rows[j + 1];
    float[] c = rows[j + 2];
    float[] d = rows[j + 3];
    float fa = factors[j];
    float fb = factors[j + 1];
    float fc = factors[j + 2];
    float fd = factors[j + 3];

    for (int i = 0; i < (count & COUNT_MASK); i++) {
      sum[i] = base[i] + ((fa * a[i] + fb * b[i]) + (fc * c[i] + fd * d[i]));
    }
  }

  static void addTwo(
      float[] base, float[] a, float fa, float[] b, float fb, float[] sum, int count) {
    for (int i = 0; i < (count & COUNT_MASK); i++) {
      sum[i] = base[i] + (fa * a[i] + fb * b[i]);
    }
  }

  /** Writes {@code base} plus the squares of four rows from row j on, each times its factor. */
  static void addFourSquares(
      float[] base, float[][] rows, float[] factors, int j, float[] sum, int count) {
    float[] a = rows[j];
    float[] b = rows[j + 1];
    float[] c = rows[j + 2];
    float[] d = rows[j + 3];
    float fa = factors[j];
    float fb = factors[j + 1];
    float fc = factors[j + 2];
    float fd = factors[j + 3];

    for (int i = 0; i < (count & COUNT_MASK); i++) {
      sum[i] =
          base[i] + (fa * a[i] * a[i] + fb * b[i] * b[i]) + (fc * c[i] * c[i] + fd * d[i] * d[i]);
    }
  }

  static void addTwoSquares(
      float[] base, float[] a, float fa, float[] b, float fb, float[] sum, int count) {
    for (int i = 0; i < (count & COUNT_MASK); i++) {
      sum[i] = base[i] + (fa * a[i] * a[i] + fb * b[i] * b[i]);
    }
  }

  static void addSixSquares(
      float[] base, float[][] rows, float[] factors, int j, float[] sum, int count) {
    float[] a = rows[j];
    float[] b = rows[j + 1];
    float[] c = rows[j + 2];
    float[] d = rows[j + 3];
    float[] e = rows[j + 4];
    float[] f = rows[j + 5];
    float fa = factors[j];
    float fb = factors[j + 1];
    float fc = factors[j + 2];
    float fd = factors[j + 3];
    float fe = factors[j + 4];
    float ff = factors[j + 5];

    for (int i = 0; i < (count & COUNT_MASK); i++) {
      sum[i] =
          base[i]
              + (fa * a[i] * a[i] + fb * b[i] * b[i])
              + (fc * c[i] * c[i] + fd * d[i] * d[i])
              + (fe * e[i] * e[i] + ff * f[i] * f[i]);
    }
  }

  static void addSquares(float[] base, float[] a, float[] sum, int count) {
    for (int i = 0; i < (count & COUNT_MASK); i++) {
      sum[i] = base[i] + a[i] * a[i];
    }
  }
}
