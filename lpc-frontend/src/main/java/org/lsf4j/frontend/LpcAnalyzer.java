package org.lsf4j.frontend;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Turns pushed PCM into LPC frames. Any chunking of the samples gives the same frames, each
 * delivered during the push that completes it. Samples that do not fill a frame give none.
 *
 * <p>A push allocates nothing, and a frame costs about length times order multiplications. Use one
 * instance per thread and stream.
 */
public final class LpcAnalyzer {
  private static final float SHORT_SCALE = 1f / 32768;

  private final AnalysisSettings settings;
  private final Consumer<? super LpcFrame> listener;
  private final double[] window;
  private final double windowEnergy;
  private final double[] lagWindow;
  private final float[] converted = new float[1024];
  private final double[] samples;
  private final double[] windowed;
  private final double[] r;
  final LpcFrame frame;

  /** How many of {@code samples} are in; negative while the gap between two frames goes by. */
  private int filled;

  private double previous;

  /**
   * Sets up for one stream.
   *
   * @param settings how to analyse
   * @param listener receives each frame, on the thread that pushes
   */
  public LpcAnalyzer(AnalysisSettings settings, Consumer<? super LpcFrame> listener) {
    this.settings = settings;
    this.listener = listener;
    int order = settings.order();
    window = settings.window().values(settings.frameLength());
    windowEnergy = Arrays.stream(window).reduce(0, (sum, w) -> sum + w * w);
    double spread = 2 * Math.PI * settings.lagWindow() / settings.sampleRate();
    lagWindow = new double[order + 1];
    Arrays.setAll(lagWindow, lag -> StrictMath.exp(-0.5 * spread * spread * lag * lag));
    lagWindow[0] += settings.whiteNoise();
    samples = new double[window.length];
    windowed = new double[window.length + Autocorrelation.padding(order)];
    r = new double[Autocorrelation.padding(order)];
    frame = new LpcFrame(settings);
  }

  /**
   * Takes the next 16-bit samples.
   *
   * @param pcm mono samples, full scale being 32768
   * @param offset the first to take
   * @param count how many
   */
  public void push(short[] pcm, int offset, int count) {
    Objects.checkFromIndexSize(offset, count, pcm.length);
    for (int done = 0; done < count; ) {
      int part = Math.min(converted.length, count - done);
      for (int i = 0; i < part; i++) {
        converted[i] = pcm[offset + done + i] * SHORT_SCALE;
      }
      push(converted, 0, part);
      done += part;
    }
  }

  /**
   * Takes the next samples.
   *
   * @param pcm mono samples, full scale being 1
   * @param offset the first to take
   * @param count how many
   */
  public void push(float[] pcm, int offset, int count) {
    Objects.checkFromIndexSize(offset, count, pcm.length);
    int end = offset + count;
    while (offset < end) {
      int part = Math.min(end - offset, filled < 0 ? -filled : samples.length - filled);
      if (filled >= 0) {
        take(pcm, offset, part);
      }
      offset += part;
      filled += part;
      previous = finiteOrZero(pcm[offset - 1]);
      if (filled == samples.length) {
        analyse();
        filled -= settings.hop();
        if (filled > 0) {
          System.arraycopy(samples, settings.hop(), samples, 0, filled);
        }
        listener.accept(frame);
      }
    }
  }

  private void take(float[] pcm, int offset, int count) {
    double emphasis = settings.preEmphasis();
    int at = filled;
    for (int i = 0; i < count; i++) {
      samples[at + i] = pcm[offset + i];
    }
    if (emphasis != 0) {
      samples[at] -= emphasis * previous;
      for (int i = 1; i < count; i++) {
        samples[at + i] -= emphasis * finiteOrZero(pcm[offset + i - 1]);
      }
    }
  }

  /** Keeps pre-emphasis from carrying a NaN into the frame after it. */
  private static double finiteOrZero(float sample) {
    return Float.isFinite(sample) ? sample : 0;
  }

  private void analyse() {
    for (int i = 0; i < window.length; i++) {
      windowed[i] = samples[i] * window[i];
    }
    Autocorrelation.compute(windowed, window.length, settings.order(), r);
    frame.index++;
    if (!Double.isFinite(r[0])) {
      Arrays.fill(frame.lpc, Double.NaN);
      Arrays.fill(frame.reflections, Double.NaN);
      frame.level = Double.NaN;
      frame.gain = Double.NaN;
      return;
    }
    frame.level = Math.sqrt(r[0] / windowEnergy);
    for (int lag = 0; lag < lagWindow.length; lag++) {
      r[lag] *= lagWindow[lag];
    }
    frame.gain = Math.sqrt(Levinson.solve(r, frame.lpc, frame.reflections) / windowEnergy);
  }
}
