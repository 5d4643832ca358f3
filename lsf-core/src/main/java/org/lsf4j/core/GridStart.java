package org.lsf4j.core;

import java.util.Arrays;

/**
 * Estimates from the sign changes on a grid, for orders beyond {@link QdStart#MAX_ORDER}. The
 * effort is the number of cells for each root.
 */
final class GridStart implements Start {
  static final int USUAL_CELLS = 6;
  static final int MOST_CELLS = 24;

  private final double[] usualGrid;
  private final double[] denseGrid;
  private final double[] values;
  private final double[] scratch;

  GridStart(int degree) {
    usualGrid = points(USUAL_CELLS * degree);
    denseGrid = points(MOST_CELLS * degree);
    values = new double[denseGrid.length];
    scratch = new double[denseGrid.length];
  }

  /** Returns y = 2 cos w at the ends of equal cells from w = 0 to pi. */
  static double[] points(int cells) {
    double[] y = new double[cells + 1];
    Arrays.setAll(y, i -> 2 * StrictMath.cos(Math.PI * i / cells));
    return y;
  }

  @Override
  public void estimate(double[] g, int effort, double[] y) {
    int n = g.length - 1;
    double[] grid = effort <= USUAL_CELLS ? usualGrid : denseGrid;
    Chebyshev.values(g, grid, grid.length, values, scratch);
    int found = 0;
    for (int i = 1; i < grid.length && found < n; i++) {
      double before = values[i - 1];
      if ((before < 0) != (values[i] < 0)) {
        y[found++] = grid[i - 1] + (grid[i] - grid[i - 1]) * before / (before - values[i]);
      }
    }
    Arrays.fill(y, found, n, Double.NaN);
  }
}
