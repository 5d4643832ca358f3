package org.lsf4j.quantizer.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * A matrix that a search runs along. Each row is an array, since HotSpot vectorises a plain loop
 * only if all its arrays have one index. Vector API kernels are faster on a packed copy.
 */
public final class Table {
  public final float[][] rows;

  /** The packed copy: a strip of columns from every row in turn, then the next strip. */
  private @Nullable Packed packed;

  /** Its fields are final, so a thread that sees it while another packs sees all of it. */
  private static final class Packed {
    final float[] values;
    final int width;

    Packed(float[] values, int width) {
      this.values = values;
      this.width = width;
    }
  }

  public Table(float[][] rows) {
    this.rows = rows;
  }

  public int columns() {
    return rows[0].length;
  }

  /**
   * Makes the packed copy, unless the columns do not fill whole strips. The rows must no longer
   * change.
   */
  public void pack(int width) {
    if (packed != null || columns() % width != 0) {
      return;
    }
    float[] strips = new float[rows.length * columns()];
    for (int first = 0; first < columns(); first += width) {
      for (int row = 0; row < rows.length; row++) {
        System.arraycopy(rows[row], first, strips, first * rows.length + row * width, width);
      }
    }
    packed = new Packed(strips, width);
  }

  public float @Nullable [] packed() {
    Packed copy = packed;
    return copy == null ? null : copy.values;
  }

  /** Returns a value, from the copy that a search has brought into the cache. */
  public float get(int row, int column) {
    Packed copy = packed;
    return copy == null
        ? rows[row][column]
        : copy.values[
            (column & -copy.width) * rows.length + (column & (copy.width - 1)) + row * copy.width];
  }
}
