package org.lsf4j.core.internal.refine;

import java.util.Arrays;
import org.lsf4j.core.internal.TableCache;
import org.lsf4j.core.internal.chain.Chebyshev;

/** First estimates from the sign changes on a grid, for the orders that Q-D cannot start. */
public final class GridStart {
  /**
   * Above this order, rounding in the powers of t begins to swamp the roots: it grows as 2^(p/2).
   */
  public static final int LAST_QD_ORDER = 64;

  /** Cells for each root. */
  private static final int USUAL_CELLS = 5;

  private static final int MOST_CELLS = 24;

  private static final TableCache<double[]> GRIDS = new TableCache<>();

  private final double[] usualGrid;
  private final double[] denseGrid;
  private final double[] values;
  private final double[] scratch;

  public GridStart(int order) {
    int degree = (order + 1) / 2;
    usualGrid = points(USUAL_CELLS * degree);
    denseGrid = points(MOST_CELLS * degree);
    values = new double[denseGrid.length];
    scratch = new double[denseGrid.length];
  }

  /** Returns y = 2 cos w at the ends of equal cells from w = 0 to pi, in a shared array. */
  public static double[] points(int cells) {
    return GRIDS.get(() -> makePoints(cells), cells);
  }

  private static double[] makePoints(int cells) {
    double[] y = new double[cells + 1];
    Arrays.setAll(y, i -> 2 * StrictMath.cos(Math.PI * i / cells));
    return y;
  }

  /** Writes y = 2 cos w for each root of the series, descending, and NaN for those it misses. */
  public void estimate(double[] g, double[] y) {
    if (!estimate(g, usualGrid, y)) {
      estimate(g, denseGrid, y);
    }
  }

  private boolean estimate(double[] g, double[] grid, double[] y) {
    int n = g.length - 1;
    Chebyshev.values(g, grid, grid.length, values, scratch);
    int found = 0;
    for (int i = 1; i < grid.length && found < n; i++) {
      double before = values[i - 1];
      if ((before < 0) != (values[i] < 0)) {
        y[found++] = grid[i - 1] + (grid[i] - grid[i - 1]) * before / (before - values[i]);
      }
    }
    Arrays.fill(y, found, n, Double.NaN);
    return found == n;
  }
}
