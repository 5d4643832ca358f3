package org.lsf4j.quantizer.internal.search;

/**
 * The loops of a search. {@code bench/run vectors} checks that HotSpot vectorises each. Terms are
 * added one at a time, so the codes do not depend on how the rows are shared out.
 */
final class RowLoops {
  /** No count has a higher bit. HotSpot then needs fewer nodes, and larger loops are vectorised. */
  static final int COUNT_MASK = 0x7ff;

  private RowLoops() {}

  /**
   * Writes {@code base} and {@code offset} plus eight rows from row j on, each times its factor.
   */
  static void addEight(
      float[] base, float offset, float[][] rows, float[] factors, int j, float[] sum, int count) {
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
          base[i] + offset + fa * a[i] + fb * b[i] + fc * c[i] + fd * d[i] + fe * e[i] + ff * f[i]
              + fg * g[i] + fh * h[i];
    }
  }

  static void addFour(
      float[] base, float offset, float[][] rows, float[] factors, int j, float[] sum, int count) {
    float[] a = rows[j];
    float[] b = rows[j + 1];
    float[] c = rows[j + 2];
    float[] d = rows[j + 3];
    float fa = factors[j];
    float fb = factors[j + 1];
    float fc = factors[j + 2];
    float fd = factors[j + 3];

    for (int i = 0; i < (count & COUNT_MASK); i++) {
      sum[i] = base[i] + offset + fa * a[i] + fb * b[i] + fc * c[i] + fd * d[i];
    }
  }

  static void addTwo(
      float[] base,
      float offset,
      float[] a,
      float fa,
      float[] b,
      float fb,
      float[] sum,
      int count) {
    for (int i = 0; i < (count & COUNT_MASK); i++) {
      sum[i] = base[i] + offset + fa * a[i] + fb * b[i];
    }
  }

  /**
   * Writes {@code base} and {@code offset} plus (weight c + factor) c for five rows c from row j
   * on.
   */
  static void addFiveQuadratics(
      float[] base,
      float offset,
      float[][] rows,
      float[] weights,
      float[] factors,
      int j,
      float[] sum,
      int count) {
    float[] a = rows[j];
    float[] b = rows[j + 1];
    float[] c = rows[j + 2];
    float[] d = rows[j + 3];
    float[] e = rows[j + 4];
    float wa = weights[j];
    float wb = weights[j + 1];
    float wc = weights[j + 2];
    float wd = weights[j + 3];
    float we = weights[j + 4];
    float fa = factors[j];
    float fb = factors[j + 1];
    float fc = factors[j + 2];
    float fd = factors[j + 3];
    float fe = factors[j + 4];
    for (int i = 0; i < (count & COUNT_MASK); i++) {
      sum[i] =
          base[i]
              + offset
              + (wa * a[i] + fa) * a[i]
              + (wb * b[i] + fb) * b[i]
              + (wc * c[i] + fc) * c[i]
              + (wd * d[i] + fd) * d[i]
              + (we * e[i] + fe) * e[i];
    }
  }

  static void addFourQuadratics(
      float[] base,
      float offset,
      float[][] rows,
      float[] weights,
      float[] factors,
      int j,
      float[] sum,
      int count) {
    float[] a = rows[j];
    float[] b = rows[j + 1];
    float[] c = rows[j + 2];
    float[] d = rows[j + 3];
    float wa = weights[j];
    float wb = weights[j + 1];
    float wc = weights[j + 2];
    float wd = weights[j + 3];
    float fa = factors[j];
    float fb = factors[j + 1];
    float fc = factors[j + 2];
    float fd = factors[j + 3];
    for (int i = 0; i < (count & COUNT_MASK); i++) {
      sum[i] =
          base[i]
              + offset
              + (wa * a[i] + fa) * a[i]
              + (wb * b[i] + fb) * b[i]
              + (wc * c[i] + fc) * c[i]
              + (wd * d[i] + fd) * d[i];
    }
  }

  static void addQuadratic(
      float[] base, float offset, float[] a, float wa, float fa, float[] sum, int count) {
    for (int i = 0; i < (count & COUNT_MASK); i++) {
      sum[i] = base[i] + offset + (wa * a[i] + fa) * a[i];
    }
  }
}
