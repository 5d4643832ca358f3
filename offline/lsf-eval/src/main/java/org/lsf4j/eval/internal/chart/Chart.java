package org.lsf4j.eval.internal.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** What a chart shows. */
public final class Chart {
  private final String name;
  public final String title;
  public final String caption;
  final Axis x;
  final Axis y;
  final List<Series> series = new ArrayList<>();

  /** How points are drawn. */
  public enum Style {
    LINE,
    DASHED,
    DOTS,
    LINE_AND_DOTS
  }

  /**
   * Points of one colour. NaN leaves a gap.
   *
   * @param name in the legend; empty to stay out of it
   */
  @SuppressWarnings("ArrayRecordComponent") // They are drawn, never compared.
  record Series(String name, int colour, Style style, double[] x, double[] y) {}

  /** Takes a name of plain letters and hyphens, for its file. */
  public Chart(String name, String title, String caption, Axis x, Axis y) {
    this.name = name;
    this.title = title;
    this.caption = caption;
    this.x = x;
    this.y = y;
  }

  public String fileName() {
    return name + ".svg";
  }

  /** Takes the number of a colour; there are ten. */
  public void add(String name, int colour, Style style, double[] xs, double[] ys) {
    x.including(xs);
    y.including(ys);
    series.add(new Series(name, colour, style, xs, ys));
  }

  /** Adds a straight line, such as an interval. */
  public void bar(int colour, double x0, double y0, double x1, double y1) {
    add("", colour, Style.LINE, new double[] {x0, x1}, new double[] {y0, y1});
  }

  /**
   * Adds the share in percent of some values that lie over each level, given their count and their
   * percentiles.
   */
  public void addTail(String name, int colour, long count, DoubleUnaryOperator percentiles) {
    double last = 100.0 / count;
    double[] shares =
        DoubleStream.concat(
                DoubleStream.iterate(
                    99, share -> share > last, share -> share > 50 ? share - 2 : share / 1.1),
                DoubleStream.of(last))
            .toArray();
    add(
        name,
        colour,
        Style.LINE,
        Arrays.stream(shares)
            .map(share -> percentiles.applyAsDouble(share == last ? 100 : 100 - share))
            .toArray(),
        shares);
  }
}
