package org.lsf4j.eval.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws as PNG, at twice the size for dense screens. It needs the system's fonts. */
public final class PngCanvas implements Canvas {
  private final Graphics2D g;

  private PngCanvas(Graphics2D g) {
    this.g = g;
  }

  public static void write(Chart chart, OutputStream out) throws IOException {
    Painter painter = new Painter(chart);
    BufferedImage image =
        new BufferedImage(2 * painter.width, 2 * painter.height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.fillRect(0, 0, image.getWidth(), image.getHeight());
    g.scale(2, 2);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    // The usual sans-serif font of Linux is wider than a browser's.
    g.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, FONT - 1));
    painter.paint(new PngCanvas(g));
    g.dispose();
    try (ImageOutputStream cached = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", cached);
    }
  }

  @Override
  public void line(int colour, double width, boolean dashed, double... points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points[0], points[1]);
    for (int i = 2; i < points.length; i += 2) {
      path.lineTo(points[i], points[i + 1]);
    }
    g.setColor(new Color(colour));
    g.setStroke(
        new BasicStroke(
            (float) width,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dashed ? new float[] {5, 4} : null,
            0));
    g.draw(path);
  }

  @Override
  public void dot(int colour, double x, double y) {
    g.setColor(new Color(colour));
    g.fill(new Ellipse2D.Double(x - 3, y - 3, 6, 6));
  }

  @Override
  public void text(String text, double x, double y, Anchor anchor, boolean upright) {
    AffineTransform plain = g.getTransform();
    g.translate(x, y);
    g.rotate(upright ? -Math.PI / 2 : 0);
    g.setColor(Color.BLACK);
    float width = g.getFontMetrics().stringWidth(text);
    g.drawString(
        text, anchor == Anchor.START ? 0 : anchor == Anchor.MIDDLE ? -width / 2 : -width, 0);
    g.setTransform(plain);
  }
}
