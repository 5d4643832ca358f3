package org.lsf4j.eval.internal.chart;

import java.util.Locale;

/** Draws as SVG, which needs no fonts on this machine. */
public final class SvgCanvas implements Canvas {
  private final StringBuilder svg = new StringBuilder();

  private SvgCanvas() {}

  /** Returns the chart as an element of a page. */
  public static String element(Chart chart) {
    SvgCanvas canvas = new SvgCanvas();
    Painter painter = new Painter(chart);
    painter.paint(canvas);
    return String.format(
            Locale.ROOT,
            "<svg width=\"%d\" height=\"%d\" viewBox=\"0 0 %1$d %2$d\" role=\"img\" font-family=\"Helvetica,Arial,sans-serif\" font-size=\"%d\">",
            painter.width,
            painter.height,
            FONT)
        + "<title>"
        + escape(chart.title)
        + "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
        + canvas.svg
        + "</svg>\n";
  }

  /** Returns the chart as a file of its own. */
  public static String document(Chart chart) {
    return "<svg xmlns=\"http://www.w3.org/2000/svg\"" + element(chart).substring("<svg".length());
  }

  /** Keeps a text as text in XML and HTML. XML has no control characters. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\p{Cc}\\ufffe\\uffff]", "?");
  }

  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values));
  }

  @Override
  public void line(int colour, double width, boolean dashed, double... points) {
    add(
        "<polyline fill=\"none\" stroke=\"#%06x\" stroke-width=\"%.1f\"%s points=\"",
        colour, width, dashed ? " stroke-dasharray=\"5 4\"" : "");
    for (int i = 0; i < points.length; i += 2) {
      add("%.1f,%.1f ", points[i], points[i + 1]);
    }
    svg.append("\"/>\n");
  }

  @Override
  public void dot(int colour, double x, double y) {
    add("<circle cx=\"%.1f\" cy=\"%.1f\" r=\"3\" fill=\"#%06x\"/>\n", x, y, colour);
  }

  @Override
  public void text(String text, double x, double y, Anchor anchor, boolean upright) {
    add(
        "<text transform=\"translate(%.1f %.1f)%s\" text-anchor=\"%s\">%s</text>\n",
        x, y, upright ? " rotate(-90)" : "", anchor.name().toLowerCase(Locale.ROOT), escape(text));
  }
}
