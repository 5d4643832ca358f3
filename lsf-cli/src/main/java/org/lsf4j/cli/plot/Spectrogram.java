package org.lsf4j.cli.plot;

import be.tarsos.dsp.util.fft.FloatFFT;
import java.awt.image.BufferedImage;
import java.util.List;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.Window;

/** Short-time spectra on the frames of an analysis. */
final class Spectrogram {
  private static final int MAX_LENGTH = 2048;

  private final AnalysisSettings settings;
  private final EvenSample<float[]> columns;
  private final double[] window;
  private final float[] ring;
  private final FloatFFT fft;
  private final int size;
  private long position;

  Spectrogram(AnalysisSettings settings, EvenSample<float[]> columns) {
    this.settings = settings;
    this.columns = columns;
    window = Window.HANN.values(Math.min(MAX_LENGTH, settings.frameLength()));
    ring = new float[window.length];
    size = Math.max(512, Integer.highestOneBit(2 * window.length - 1));
    fft = new FloatFFT(size);
  }

  void push(float[] samples, int count) {
    for (int i = 0; i < count; i++) {
      ring[(int) (position++ % ring.length)] = Float.isFinite(samples[i]) ? samples[i] : 0;
      long start = position - settings.frameLength();
      if (start >= 0 && start % settings.hop() == 0) {
        columns.offer(this::decibels);
      }
    }
  }

  private float[] decibels() {
    float[] data = new float[size];
    for (int i = 0; i < window.length; i++) {
      data[i] = (float) (window[i] * ring[(int) ((position + i) % ring.length)]);
    }
    fft.realForward(data);
    data[1] = 0; // It holds the Nyquist bin.
    float[] column = new float[size / 2];
    for (int bin = 0; bin < column.length; bin++) {
      column[bin] = (float) (20 * Math.log10(Math.hypot(data[2 * bin], data[2 * bin + 1])));
    }
    return column;
  }

  /** Returns one pixel for each column and bin: dark for the loudest, white so many dB below. */
  BufferedImage draw(double range) {
    List<float[]> kept = columns.kept();
    float top = -200;
    for (float[] column : kept) {
      for (float level : column) {
        top = Math.max(top, level);
      }
    }
    BufferedImage image = new BufferedImage(kept.size(), size / 2, BufferedImage.TYPE_INT_RGB);
    for (int x = 0; x < kept.size(); x++) {
      for (int bin = 0; bin < size / 2; bin++) {
        int grey = (int) (40 + 215 * Math.min(1, (top - kept.get(x)[bin]) / range));
        image.setRGB(x, size / 2 - 1 - bin, 0x010101 * grey);
      }
    }
    return image;
  }
}
