package org.lsf4j.cli.option;

import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.Window;
import org.lsf4j.frontend.audio.AudioOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How audio is read and turned into filters. */
public final class AnalysisFlags {
  @Option(
      names = "--order",
      paramLabel = "N",
      description = "1 to 128. Default: 4 + 0.75 per kHz, so 10 at 8 kHz and 16 at 16 kHz.")
  public @Nullable Integer order;

  @Option(
      names = "--rate",
      paramLabel = "HZ",
      description = "Resample to this rate, 1000 to 768000. Default: the audio's own.")
  private @Nullable Integer rate;

  @Mixin private AudioFlags audio = new AudioFlags();

  @Option(names = "--frame-ms", paramLabel = "MS", description = "Frame length. Default: 30.")
  private @Nullable Double frameMs;

  @Option(
      names = "--hop-ms",
      paramLabel = "MS",
      description = "Time from frame to frame. Default: 10.")
  private @Nullable Double hopMs;

  @Option(
      names = "--window",
      paramLabel = "W",
      description = "hamming (default), hann, blackman or rectangular.")
  private Window window = Window.HAMMING;

  @Option(
      names = "--pre-emphasis",
      paramLabel = "C",
      description = "0 to 1; 0.97 is usual. Default: 0.")
  private double preEmphasis;

  @Option(
      names = "--lag-window",
      paramLabel = "HZ",
      description = "Gaussian smoothing of the spectrum; 60 is usual. Default: 0.")
  private @Nullable Double lagWindow;

  @Option(
      names = "--white-noise",
      paramLabel = "SHARE",
      description = "Noise floor as a share of a frame's power. Default: 1e-9.")
  private @Nullable Double whiteNoise;

  private IntFunction<AnalysisSettings> defaults = AnalysisSettings::forRate;

  /** Takes the rate and the other defaults from these settings. */
  public void startFrom(AnalysisSettings settings) {
    if (rate != null && rate != settings.sampleRate()) {
      throw new IllegalArgumentException(
          "this needs a rate of " + settings.sampleRate() + " Hz, not " + rate);
    }
    rate = settings.sampleRate();
    defaults = sampleRate -> settings;
  }

  /** Also checks the other flags, so that a bad call fails before any input is read. */
  public AudioOptions audioOptions() {
    AudioOptions options = audio.options(rate);
    settings(Objects.requireNonNullElse(rate, 16_000));
    return options;
  }

  public AnalysisSettings settings(int sampleRate) {
    AnalysisSettings base = defaults.apply(sampleRate);
    return base.withOrder(Objects.requireNonNullElse(order, base.order()))
        .withFrames(
            frameMs == null ? base.frameLength() : samples(frameMs, sampleRate),
            hopMs == null ? base.hop() : samples(hopMs, sampleRate))
        .withWindow(window)
        .withPreEmphasis(preEmphasis)
        .withLagWindow(Objects.requireNonNullElse(lagWindow, base.lagWindow()))
        .withWhiteNoise(Objects.requireNonNullElse(whiteNoise, base.whiteNoise()));
  }

  private static int samples(double milliseconds, int sampleRate) {
    return (int) (milliseconds * sampleRate / 1000 + 0.5);
  }
}
