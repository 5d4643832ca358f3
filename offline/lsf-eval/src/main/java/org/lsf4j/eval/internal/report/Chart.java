package org.lsf4j.eval.internal.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** A line chart with a caption. */
final class Chart {
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000, 0x8c564b, 0x7f7f7f,
    0x9467bd
  };

  /** A logarithmic axis has no zero, so smaller values are drawn here. */
  private static final double LOG_FLOOR = 1e-6;

  final String title;
  final String caption;
  private final XYChart chart;

  Chart(String title, String caption, String x, String y) {
    this.title = title;
    this.caption = caption;
    chart =
        new XYChartBuilder()
            .width(600)
            .height(400)
            .title(title)
            .xAxisTitle(x)
            .yAxisTitle(y)
            .build();
    chart
        .getStyler()
        .setLocale(Locale.ROOT)
        .setPlotGridLinesColor(new Color(0xe0e0e0))
        .setChartBackgroundColor(Color.WHITE)
        .setLegendBorderColor(Color.WHITE)
        .setMarkerSize(5);
  }

  Chart logarithmic(boolean x, boolean y) {
    chart.getStyler().setXAxisLogarithmic(x).setYAxisLogarithmic(y);
    return this;
  }

  Chart across(double low, double high) {
    chart.getStyler().setXAxisMin(low).setXAxisMax(high);
    return this;
  }

  /** Adds a curve in one of ten colours. A dashed one is left out of the legend. */
  void add(String name, int colour, boolean dashed, double[] x, double[] y) {
    XYSeries series =
        chart.addSeries(
            dashed ? name + " (dashed)" : name,
            floored(x, chart.getStyler().isXAxisLogarithmic()),
            floored(y, chart.getStyler().isYAxisLogarithmic()));
    Color color = new Color(COLOURS[colour % COLOURS.length]);
    series
        .setMarker(x.length > 20 ? SeriesMarkers.NONE : SeriesMarkers.CIRCLE)
        .setMarkerColor(color)
        .setLineColor(color)
        .setLineStyle(
            new BasicStroke(
                1.4f,
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                dashed ? new float[] {4, 3} : null,
                0))
        .setShowInLegend(!dashed);
  }

  private static double[] floored(double[] values, boolean logarithmic) {
    return logarithmic ? Arrays.stream(values).map(v -> Math.max(LOG_FLOOR, v)).toArray() : values;
  }

  /** Draws at twice the size, for dense screens. */
  String pngBase64() {
    BufferedImage image =
        new BufferedImage(2 * chart.getWidth(), 2 * chart.getHeight(), BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.scale(2, 2);
    chart.paint(g, chart.getWidth(), chart.getHeight());
    g.dispose();
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", png);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(png.toByteArray());
  }
}
