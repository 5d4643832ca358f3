package org.lsf4j.quantizer.internal.search;

/** Sums of rows, in loops that HotSpot vectorises. */
final class Rows {
  private Rows() {}

  /** Adds the rows to a sum, each times its factor. */
  static void addWeighted(float[][] rows, float[] factors, float[] sum) {
    int j = 0;
    for (; j + 4 <= rows.length; j += 4) {
      addFour(rows, factors, j, sum);
    }
    for (; j + 2 <= rows.length; j += 2) {
      addTwo(rows[j], factors[j], rows[j + 1], factors[j + 1], sum);
    }
    if (j < rows.length) {
      addTwo(rows[j], factors[j], rows[j], 0, sum);
    }
  }

  private static void addFour(float[][] rows, float[] factors, int j, float[] sum) {
    float[] a = rows[j];
    float[] b = rows[j + 1];
    float[] c = rows[j + 2];
    float[] d = rows[j + 3];
    float fa = factors[j];
    float fb = factors[j + 1];
    float fc = factors[j + 2];
    float fd = factors[j + 3];
    for (int i = 0; i < a.length; i++) {
      sum[i] += (fa * a[i] + fb * b[i]) + (fc * c[i] + fd * d[i]);
    }
  }

  private static void addTwo(float[] a, float fa, float[] b, float fb, float[] sum) {
    for (int i = 0; i < a.length; i++) {
      sum[i] += fa * a[i] + fb * b[i];
    }
  }

  /** Adds the squares of the rows to a sum, each times its factor. */
  static void addSquares(float[][] rows, float[] factors, float[] sum) {
    for (int j = 0; j < rows.length; j += 2) {
      boolean pair = j + 1 < rows.length;
      addTwoSquares(rows[j], factors[j], rows[pair ? j + 1 : j], pair ? factors[j + 1] : 0, sum);
    }
  }

  private static void addTwoSquares(float[] a, float fa, float[] b, float fb, float[] sum) {
    for (int i = 0; i < a.length; i++) {
      sum[i] += fa * a[i] * a[i] + fb * b[i] * b[i];
    }
  }
}
