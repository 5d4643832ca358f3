package org.lsf4j.frontend;

import java.util.Objects;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.frontend.audio.AudioOptions;

/**
 * How audio is cut into frames and turned into filters. Instances are immutable; each {@code with}
 * method returns a changed copy, and throws {@link IllegalArgumentException} for a value out of
 * range.
 */
public final class AnalysisSettings {
  private static final int MAX_SAMPLES = 1 << 20;

  private final int sampleRate;
  private final int order;
  private final Framing framing;
  private final Conditioning conditioning;

  private record Framing(int length, int hop, Window window) {}

  private record Conditioning(double preEmphasis, double lagWindow, double whiteNoise) {}

  private AnalysisSettings(int sampleRate, int order, Framing framing, Conditioning conditioning) {
    require("the order", order, 1, LsfSolver.MAX_ORDER);
    require("the frame length in samples", framing.length, 3, MAX_SAMPLES);
    require("the hop in samples", framing.hop, 1, MAX_SAMPLES);
    require("the pre-emphasis", conditioning.preEmphasis, 0, 1);
    require("the lag window in Hz", conditioning.lagWindow, 0, sampleRate / 2);
    require("the white-noise correction", conditioning.whiteNoise, 0, 1);
    this.sampleRate = sampleRate;
    this.order = order;
    this.framing = framing;
    this.conditioning = conditioning;
  }

  /**
   * Returns the defaults: 30 ms Hamming frames every 10 ms, no pre-emphasis, no lag window, and a
   * white-noise correction of 1e-9. The order is the even number nearest to 4 + 0.75 per kHz: 10 at
   * 8 kHz, 16 at 16 kHz, 40 at 48 kHz.
   *
   * @param sampleRate in Hz, 1,000 to 768,000
   * @return the settings
   */
  public static AnalysisSettings forRate(int sampleRate) {
    require("the sample rate", sampleRate, AudioOptions.MIN_RATE, AudioOptions.MAX_RATE);
    int order = Math.min(LsfSolver.MAX_ORDER, 2 * (int) Math.round(2 + sampleRate * 0.000375));
    return new AnalysisSettings(
        sampleRate,
        order,
        new Framing((sampleRate * 3 + 50) / 100, (sampleRate + 50) / 100, Window.HAMMING),
        new Conditioning(0, 0, 1e-9));
  }

  private static void require(String name, Number value, int low, int high) {
    if (!(value.doubleValue() >= low && value.doubleValue() <= high)) {
      throw new IllegalArgumentException(
          name + " must be " + low + " to " + high + ", not " + value);
    }
  }

  /**
   * {@return a copy with another order}
   *
   * @param order 1 to {@link LsfSolver#MAX_ORDER}
   */
  public AnalysisSettings withOrder(int order) {
    return new AnalysisSettings(sampleRate, order, framing, conditioning);
  }

  /**
   * {@return a copy with other frames}
   *
   * @param length samples in a frame, 3 to 2^20
   * @param hop samples from the start of one frame to the next, 1 to 2^20
   */
  public AnalysisSettings withFrames(int length, int hop) {
    return with(new Framing(length, hop, window()));
  }

  /**
   * {@return a copy with another taper}
   *
   * @param window the taper
   */
  public AnalysisSettings withWindow(Window window) {
    return with(new Framing(frameLength(), hop(), Objects.requireNonNull(window)));
  }

  /**
   * {@return a copy that analyses x[n] - c x[n-1]}
   *
   * @param c 0 to 1; 0.97 is usual and 0 is off
   */
  public AnalysisSettings withPreEmphasis(double c) {
    return with(new Conditioning(c, lagWindow(), whiteNoise()));
  }

  /**
   * {@return a copy that smooths the power spectrum with a Gaussian, which widens sharp peaks}
   *
   * @param hz its standard deviation, up to half the sample rate; 60 is usual and 0 is off
   */
  public AnalysisSettings withLagWindow(double hz) {
    return with(new Conditioning(preEmphasis(), hz, whiteNoise()));
  }

  /**
   * {@return a copy that adds a noise floor, which keeps the filters of pure tones stable}
   *
   * @param share of the frame's power, 0 to 1; codecs use 1e-4
   */
  public AnalysisSettings withWhiteNoise(double share) {
    return with(new Conditioning(preEmphasis(), lagWindow(), share));
  }

  private AnalysisSettings with(Framing other) {
    return new AnalysisSettings(sampleRate, order, other, conditioning);
  }

  private AnalysisSettings with(Conditioning other) {
    return new AnalysisSettings(sampleRate, order, framing, other);
  }

  /** {@return the sample rate in Hz} */
  public int sampleRate() {
    return sampleRate;
  }

  /** {@return the order of the filters} */
  public int order() {
    return order;
  }

  /** {@return the samples in a frame} */
  public int frameLength() {
    return framing.length;
  }

  /** {@return the samples from the start of one frame to the next} */
  public int hop() {
    return framing.hop;
  }

  /** {@return the taper} */
  public Window window() {
    return framing.window;
  }

  /** {@return the pre-emphasis coefficient} */
  public double preEmphasis() {
    return conditioning.preEmphasis;
  }

  /** {@return the lag window's standard deviation in Hz} */
  public double lagWindow() {
    return conditioning.lagWindow;
  }

  /** {@return the share of a frame's power added as white noise} */
  public double whiteNoise() {
    return conditioning.whiteNoise;
  }
}
