package org.lsf4j.core.internal.solver;

import org.lsf4j.core.internal.chain.Chebyshev;
import org.lsf4j.core.internal.refine.GridStart;

/**
 * The search most codecs use, after Kabal and Ramachandran: walk a grid until the series changes
 * sign, narrow that cell, then carry on with the other polynomial. Every root is taken from a sign
 * change in a cell of its own, so a full count proves that none was missed.
 */
public final class GridSearch extends BaselineMethod {
  private final double[] grid;
  private final int bisections;

  public GridSearch(int order, int points, int bisections) {
    super(order);
    this.bisections = bisections;
    grid = GridStart.points(points);
  }

  @Override
  boolean search(double[][] halves, double[] y) {
    int lastCell = -1;
    int cellBeforeLast = -1;
    for (int index = 0; index < order; index++) {
      double[] g = halves[index % 2];
      double sign = index / 2 % 2 == 0 ? 1 : -1;
      int cell = Math.max(lastCell, cellBeforeLast + 1);
      double before = sign * Chebyshev.value(g, grid[cell]);
      if (before < 0) {
        return false;
      }
      for (; cell + 1 < grid.length; cell++) {
        double after = sign * Chebyshev.value(g, grid[cell + 1]);
        if (after < 0) {
          y[index] = narrow(g, sign, cell, before, after);
          break;
        }
        before = after;
      }
      if (cell + 1 == grid.length) {
        return false;
      }
      cellBeforeLast = lastCell;
      lastCell = cell;
    }
    return true;
  }

  private double narrow(double[] g, double sign, int cell, double before, double after) {
    double high = grid[cell];
    double low = grid[cell + 1];
    for (int i = 0; i < bisections; i++) {
      double middle = (high + low) / 2;
      double value = sign * Chebyshev.value(g, middle);
      if (value < 0) {
        low = middle;
        after = value;
      } else {
        high = middle;
        before = value;
      }
    }
    return high + (low - high) * before / (before - after);
  }
}
