package org.lsf4j.eval.internal.chart;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * Lays a chart out. The legend has a line for each name below the plot, so that long ones cannot
 * collide.
 */
final class Painter {
  /** The first seven can be told apart with any colour vision. */
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000, 0x8c564b, 0x7f7f7f,
    0x9467bd
  };

  private static final int GRID = 0xe4e4e4;
  private static final int FRAME = 0x666666;
  private static final int TOP = 52;
  private static final int LINE = 18;
  private static final int LONGEST_LABEL = 78;

  final int width;
  final int height;

  private final Chart chart;
  private final List<Chart.Series> legend;
  private final int legendColumns;
  private final int left;
  private final int right;
  private final int bottom;
  private final DoubleUnaryOperator toX;
  private final DoubleUnaryOperator toY;

  Painter(Chart chart) {
    this.chart = chart;
    legend = chart.series.stream().filter(series -> !series.name().isEmpty()).toList();
    List<String> rows = chart.y.rows;
    left = rows.isEmpty() ? 76 : 16 + widthOf(rows.stream());
    width = Math.max(600, left + 380);
    right = width - (chart.y.marks.isEmpty() ? 24 : 44);
    bottom = TOP + (rows.isEmpty() ? 280 : rows.size() * Math.max(24, 8 + 6 * legend.size()));
    legendColumns =
        Math.max(1, (width - 32) / (44 + widthOf(legend.stream().map(Chart.Series::name))));
    height = bottom + 52 + LINE * ((legend.size() + legendColumns - 1) / legendColumns);
    toX = chart.x.scale(left, right);
    toY = chart.y.scale(bottom, TOP);
  }

  private static int widthOf(Stream<String> labels) {
    return (int)
        (Canvas.CHARACTER * labels.mapToInt(label -> shortened(label).length()).max().orElse(0));
  }

  /** Paths and settings differ mostly at their ends. */
  private static String shortened(String label) {
    int count = label.codePointCount(0, label.length());
    return count <= LONGEST_LABEL
        ? label
        : "\u2026" + label.substring(label.offsetByCodePoints(0, count - LONGEST_LABEL + 1));
  }

  void paint(Canvas canvas) {
    canvas.text(shortened(chart.title), width / 2.0, 18, Canvas.Anchor.MIDDLE, false);
    paintAxes(canvas);
    paintMarks(canvas);
    chart.series.forEach(series -> paint(canvas, series));
    for (int i = 0; i < legend.size(); i++) {
      int line = i / legendColumns;
      double x = 16 + (width - 32.0) * (i % legendColumns) / legendColumns;
      double y = bottom + 60 + LINE * line;
      canvas.line(colour(legend.get(i)), 3, false, x, y - 4, x + 20, y - 4);
      canvas.text(shortened(legend.get(i).name()), x + 26, y, Canvas.Anchor.START, false);
    }
  }

  private static int colour(Chart.Series series) {
    return COLOURS[series.colour() % COLOURS.length];
  }

  private void paintAxes(Canvas canvas) {
    for (BigDecimal tick : chart.x.ticks()) {
      double x = toX.applyAsDouble(tick.doubleValue());
      canvas.line(GRID, 1, false, x, TOP, x, bottom);
      canvas.text(Axis.label(tick), x, bottom + 17, Canvas.Anchor.MIDDLE, false);
    }
    List<String> rows = chart.y.rows;
    for (BigDecimal tick : rows.isEmpty() ? chart.y.ticks() : List.<BigDecimal>of()) {
      double y = toY.applyAsDouble(tick.doubleValue());
      canvas.line(GRID, 1, false, left, y, right, y);
      canvas.text(Axis.label(tick), left - 6, y + 4, Canvas.Anchor.END, false);
    }
    for (int row = 0; row < rows.size(); row++) {
      double edge = toY.applyAsDouble(row + 0.5);
      canvas.line(GRID, 1, false, left, edge, right, edge);
      canvas.text(
          shortened(rows.get(row)), left - 8, toY.applyAsDouble(row) + 4, Canvas.Anchor.END, false);
    }
    canvas.line(FRAME, 1, false, left, TOP, left, bottom, right, bottom);
    canvas.text(chart.x.title, (left + right) / 2.0, bottom + 37, Canvas.Anchor.MIDDLE, false);
    canvas.text(chart.y.title, 16, (TOP + bottom) / 2.0, Canvas.Anchor.MIDDLE, true);
  }

  /** A label that would touch the one before it is left out. */
  private void paintMarks(Canvas canvas) {
    double taken = Double.NEGATIVE_INFINITY;
    for (Map.Entry<Double, String> mark : chart.x.marks.entrySet()) {
      double x = toX.applyAsDouble(mark.getKey());
      double half = Canvas.CHARACTER * mark.getValue().length() / 2;
      if (x >= left - 0.5 && x <= right + 0.5) {
        canvas.line(FRAME, 1, true, x, TOP, x, bottom);
        if (x - half > taken) {
          canvas.text(
              mark.getValue(), Math.min(x, width - half), TOP - 10, Canvas.Anchor.MIDDLE, false);
          taken = x + half;
        }
      }
    }
    taken = Double.POSITIVE_INFINITY;
    for (Map.Entry<Double, String> mark : chart.y.marks.entrySet()) {
      double y = toY.applyAsDouble(mark.getKey());
      if (y >= TOP - 0.5 && y <= bottom + 0.5) {
        canvas.line(FRAME, 1, true, left, y, right, y);
        if (y < taken) {
          canvas.text(mark.getValue(), right + 5, y + 4, Canvas.Anchor.START, false);
          taken = y - Canvas.FONT;
        }
      }
    }
  }

  private void paint(Canvas canvas, Chart.Series series) {
    Chart.Style style = series.style();
    double[] points = new double[2 * series.x().length];
    int used = 0;
    for (int i = 0; i <= series.x().length; i++) {
      if (i < series.x().length && Double.isFinite(series.x()[i] + series.y()[i])) {
        points[used++] = toX.applyAsDouble(series.x()[i]);
        points[used++] = toY.applyAsDouble(series.y()[i]);
        if (style == Chart.Style.DOTS || style == Chart.Style.LINE_AND_DOTS) {
          canvas.dot(colour(series), points[used - 2], points[used - 1]);
        }
      } else if (used > 0 && style != Chart.Style.DOTS) {
        // A point between two gaps is drawn as a short dash.
        canvas.line(
            colour(series),
            1.5,
            style == Chart.Style.DASHED,
            used > 2
                ? Arrays.copyOf(points, used)
                : new double[] {points[0] - 1, points[1], points[0] + 1, points[1]});
        used = 0;
      }
    }
  }
}
