package org.lsf4j.cli.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lsf4j.frontend.AnalysisSettings;

/**
 * LSF or formant tracks over a spectrogram. Memory is constant: whenever the columns run out, every
 * other one is dropped and frames are taken half as often.
 */
public final class TrackPlot {
  private static final int MAX_COLUMNS = 2048;
  private static final int WIDTH = 1200;
  private static final int HEIGHT = 440;
  private static final int LEFT = 70;
  private static final int MARGIN = 16;
  private static final int BOTTOM = 48;
  private static final double RANGE_DECIBELS = 70;
  private static final Color[] TRACKS = {new Color(0xd55e00), new Color(0x0072b2)};

  private final AnalysisSettings settings;
  private final boolean formants;
  private final Spectrogram spectrogram;
  private final EvenSample<double[]> tracks = new EvenSample<>(MAX_COLUMNS);

  public TrackPlot(AnalysisSettings settings, boolean formants) {
    this.formants = formants;
    this.settings = settings;
    spectrogram = new Spectrogram(settings, new EvenSample<>(MAX_COLUMNS));
  }

  public void push(float[] samples, int count) {
    spectrogram.push(samples, count);
  }

  /**
   * Takes LSFs in radians, or pairs of a frequency and a bandwidth in Hz; null for a failed frame.
   */
  public void add(double @Nullable [] frame) {
    tracks.offer(() -> frame == null ? new double[0] : frame.clone());
  }

  public BufferedImage draw() {
    BufferedImage image =
        new BufferedImage(
            LEFT + WIDTH + MARGIN, MARGIN + HEIGHT + BOTTOM, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.fillRect(0, 0, image.getWidth(), image.getHeight());
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    g.translate(LEFT, MARGIN);
    if (!tracks.kept().isEmpty()) {
      g.drawImage(spectrogram.draw(RANGE_DECIBELS), 0, 0, WIDTH, HEIGHT, null);
      if (formants) {
        drawDots(g);
      } else {
        drawTracks(g);
      }
    }
    drawAxes(g);
    g.dispose();
    return image;
  }

  private void drawTracks(Graphics2D g) {
    List<double[]> frames = tracks.kept();
    g.setStroke(new BasicStroke(frames.size() > 1000 ? 0.7f : 1.3f));
    double step = (double) WIDTH / frames.size();
    for (int i = 1; i < frames.size(); i++) {
      double[] before = frames.get(i - 1);
      double[] after = frames.get(i);
      for (int k = 0; k < Math.min(before.length, after.length); k++) {
        g.setColor(TRACKS[k % 2]);
        g.draw(
            new Line2D.Double(
                (i - 0.5) * step,
                y(settings.warp().unwarped(before[k])),
                (i + 0.5) * step,
                y(settings.warp().unwarped(after[k]))));
      }
    }
  }

  /** Formants come and go, so lines would join different ones. */
  private void drawDots(Graphics2D g) {
    List<double[]> frames = tracks.kept();
    double size = frames.size() > 1000 ? 2 : 3.5;
    for (int i = 0; i < frames.size(); i++) {
      double[] frame = frames.get(i);
      for (int k = 0; k < frame.length && !Double.isNaN(frame[k]); k += 2) {
        g.setColor(TRACKS[k / 2 % 2]);
        double y = y(2 * Math.PI * frame[k] / settings.sampleRate());
        g.fill(
            new Ellipse2D.Double(
                (i + 0.5) * WIDTH / frames.size() - size / 2, y - size / 2, size, size));
      }
    }
  }

  private static double y(double radians) {
    return HEIGHT * (1 - radians / Math.PI);
  }

  private void drawAxes(Graphics2D g) {
    g.setColor(Color.BLACK);
    g.setStroke(new BasicStroke(1));
    g.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
    g.drawRect(0, 0, WIDTH, HEIGHT);
    double seconds = (double) Math.max(1, tracks.span()) * settings.hop() / settings.sampleRate();
    for (BigDecimal tick : ticks(seconds)) {
      int x = (int) (WIDTH * tick.doubleValue() / seconds);
      g.drawLine(x, HEIGHT, x, HEIGHT + 4);
      label(g, tick.toPlainString(), x, HEIGHT + 19, 0.5);
    }
    double nyquist = settings.sampleRate() / 2.0;
    for (BigDecimal tick : ticks(nyquist)) {
      int y = (int) y(Math.PI * tick.doubleValue() / nyquist);
      g.drawLine(-4, y, 0, y);
      label(g, tick.toPlainString(), -7, y + 5, 1);
    }
    label(g, "Time (s)", WIDTH / 2, HEIGHT + 39, 0.5);
    g.rotate(-Math.PI / 2);
    label(
        g,
        settings.warp().alpha() == 0
            ? "Frequency (Hz)"
            : "Frequency (Hz); the LSFs are taken back from the warped axis",
        -HEIGHT / 2,
        15 - LEFT,
        0.5);
  }

  /** Returns up to ten multiples of 1, 2 or 5 times a power of ten. */
  private static List<BigDecimal> ticks(double end) {
    int exponent = (int) Math.floor(Math.log10(end / 9));
    double leading = end / 9 / Math.pow(10, exponent);
    BigDecimal step = BigDecimal.valueOf(leading > 5 ? 10 : leading > 2 ? 5 : 2, -exponent);
    return Stream.iterate(BigDecimal.ZERO, tick -> tick.doubleValue() <= end, step::add)
        .map(BigDecimal::stripTrailingZeros)
        .toList();
  }

  private static void label(Graphics2D g, String text, int x, int y, double shareToTheLeft) {
    g.drawString(text, (int) (x - shareToTheLeft * g.getFontMetrics().stringWidth(text)), y);
  }
}
