package org.lsf4j.quantizer.internal.search;

import java.util.Arrays;
import org.lsf4j.quantizer.internal.model.Layout;
import org.lsf4j.quantizer.internal.model.Table;

/** The search's loops in plain Java. Each call of {@link RowLoops} takes as many rows as it can. */
public final class PlainKernels extends SearchKernels {
  /** A sum that starts from nothing. It is never written. */
  static final float[] ZEROS = new float[1 << Layout.MAX_STAGE_BITS];

  /** The costs whose least key is kept while selecting. */
  static final int GROUP = 16;

  public PlainKernels() {}

  @Override
  public void addLinear(float[] start, float offset, Table table, float[] factors, float[] sum) {
    float[][] rows = table.rows;
    int count = rows[0].length;
    float[] base = start;
    float more = offset;
    int j = 0;
    for (; j + 8 <= rows.length; j += 8, base = sum, more = 0) {
      RowLoops.addEight(base, more, rows, factors, j, sum, count);
    }
    for (; j + 4 <= rows.length; j += 4, base = sum, more = 0) {
      RowLoops.addFour(base, more, rows, factors, j, sum, count);
    }
    for (; j < rows.length; j += 2, base = sum, more = 0) {
      int next = Math.min(j + 1, rows.length - 1);
      RowLoops.addTwo(
          base, more, rows[j], factors[j], rows[next], next > j ? factors[next] : 0, sum, count);
    }
  }

  @Override
  public void addQuadratic(
      float offset, Table table, float[] weights, float[] factors, float[] sum) {
    float[][] rows = table.rows;
    int count = rows[0].length;
    float[] base = ZEROS;
    float more = offset;
    int j = 0;
    for (; j + 5 <= rows.length && (rows.length - j) % 4 != 0; j += 5, base = sum, more = 0) {
      RowLoops.addFiveQuadratics(base, more, rows, weights, factors, j, sum, count);
    }
    for (; j + 4 <= rows.length; j += 4, base = sum, more = 0) {
      RowLoops.addFourQuadratics(base, more, rows, weights, factors, j, sum, count);
    }
    for (; j < rows.length; j++, base = sum, more = 0) {
      RowLoops.addQuadratic(base, more, rows[j], weights[j], factors[j], sum, count);
    }
  }

  @Override
  public void foldSquares(float[] values, int count, int width, float[] sum) {
    for (int first = 0; first < count; first += width) {
      for (int i = 0; i < width; i++) {
        sum[i] += values[first + i] * values[first + i];
      }
    }
  }

  /**
   * A tournament: the least key of each group is kept, and only the winner's group plays again. No
   * branch depends on a cost, as the processor could not predict it.
   */
  @Override
  public void selectLeast(
      float[] costs,
      int count,
      int firstItem,
      int itemMask,
      int wanted,
      int[] scratch,
      int[] least) {
    int groups = (count + GROUP - 1) / GROUP;
    Arrays.fill(costs, count, groups * GROUP, Float.POSITIVE_INFINITY);
    for (int group = 0; group < groups; group++) {
      scratch[group] = leastInGroup(costs, group * GROUP, firstItem, itemMask);
    }
    for (int place = 0; place < wanted; place++) {
      int key = Integer.MAX_VALUE;
      for (int group = 0; group < groups; group++) {
        key = Math.min(key, scratch[group]);
      }
      least[place] = key;
      if (place + 1 < wanted) {
        int at = (key & itemMask) - firstItem;
        costs[at] = Float.POSITIVE_INFINITY;
        scratch[at / GROUP] = leastInGroup(costs, at & -GROUP, firstItem, itemMask);
      }
    }
  }

  private static int leastInGroup(float[] costs, int first, int firstItem, int itemMask) {
    int keep = ~itemMask;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < GROUP; i++) {
      least = Math.min(least, (Float.floatToRawIntBits(costs[first + i]) & keep) + i);
    }
    return least + firstItem + first;
  }
}
