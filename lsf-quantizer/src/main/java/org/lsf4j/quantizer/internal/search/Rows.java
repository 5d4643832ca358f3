package org.lsf4j.quantizer.internal.search;

import org.lsf4j.quantizer.internal.model.Layout;

/** Weighted sums of the rows of a matrix, as many rows at a time as one loop can take. */
final class Rows {
  /** A sum that starts from nothing. It is never written. */
  static final float[] ZEROS = new float[1 << Layout.MAX_STAGE_BITS];

  private Rows() {}

  /** Writes {@code start} plus the rows, each times its factor. */
  static void addWeighted(float[] start, float[][] rows, float[] factors, float[] sum) {
    int count = rows[0].length;
    float[] base = start;
    int j = 0;
    for (; j + 8 <= rows.length; j += 8, base = sum) {
      RowLoops.addEight(base, rows, factors, j, sum, count);
    }
    for (; j + 4 <= rows.length; j += 4, base = sum) {
      RowLoops.addFour(base, rows, factors, j, sum, count);
    }
    for (; j < rows.length; j += 2, base = sum) {
      int next = Math.min(j + 1, rows.length - 1);
      RowLoops.addTwo(
          base, rows[j], factors[j], rows[next], next > j ? factors[next] : 0, sum, count);
    }
  }

  /** Writes the sum of the squares of the rows, each times its factor. */
  static void sumSquares(float[][] rows, float[] factors, float[] sum) {
    int count = rows[0].length;
    float[] base = ZEROS;
    int j = 0;
    for (; j + 6 <= rows.length; j += 6, base = sum) {
      RowLoops.addSixSquares(base, rows, factors, j, sum, count);
    }
    for (; j + 4 <= rows.length; j += 4, base = sum) {
      RowLoops.addFourSquares(base, rows, factors, j, sum, count);
    }
    for (; j < rows.length; j += 2, base = sum) {
      int next = Math.min(j + 1, rows.length - 1);
      RowLoops.addTwoSquares(
          base, rows[j], factors[j], rows[next], next > j ? factors[next] : 0, sum, count);
    }
  }
}
