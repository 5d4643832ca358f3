package org.lsf4j.cli.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Console;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LpcMethod;
import org.lsf4j.frontend.Window;
import org.lsf4j.frontend.audio.AudioOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How audio is read and turned into filters. */
public final class AnalysisFlags {
  private static final double DEFAULT_FRAME_MS = 30;

  @Option(
      names = "--order",
      paramLabel = "N",
      description = "1 to 128. Default: 4 + 0.75 per kHz, so 10 at 8 kHz and 16 at 16 kHz.")
  public @Nullable Integer order;

  @Option(
      names = "--rate",
      paramLabel = "HZ",
      description = "Resample to this rate, 1000 to 768000. Default: the audio's own.")
  public @Nullable Integer rate;

  @Mixin private AudioFlags audio = new AudioFlags();

  @Option(names = "--frame-ms", paramLabel = "MS", description = "Frame length. Default: 30.")
  private @Nullable Double frameMs;

  @Option(
      names = "--hop-ms",
      paramLabel = "MS",
      description = "Time from frame to frame. Default: 10.")
  private @Nullable Double hopMs;

  @Option(
      names = "--frame-samples",
      paramLabel = "N",
      description = "Frame length in samples, in place of --frame-ms.")
  private @Nullable Integer frameSamples;

  @Option(
      names = "--hop-samples",
      paramLabel = "N",
      description = "Samples from frame to frame, in place of --hop-ms.")
  private @Nullable Integer hopSamples;

  @Option(
      names = "--center",
      description =
          "Centre frame n on sample n times the hop and pad the ends with zeros, as librosa does. By default frames lie inside the audio.")
  private boolean center;

  @Option(
      names = "--snip-edges",
      arity = "1",
      paramLabel = "true|false",
      description =
          "Frame as Kaldi does under this option: false gives a frame for each hop and mirrors the ends. Either cuts times down to whole samples, as Kaldi does, where the default rounds them.")
  private @Nullable Boolean snipEdges;

  @Option(
      names = "--lpc",
      paramLabel = "METHOD",
      description = "autocorrelation (default) or burg, on the windowed frame.")
  private LpcMethod method = LpcMethod.AUTOCORRELATION;

  @Option(
      names = "--window",
      paramLabel = "W",
      description = "hamming (default), hann, blackman, rectangular, or g729, which is asymmetric.")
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
      description =
          "Noise floor as a share of a frame's power. Default: 1e-9, or 1e-12 with a warp.")
  private @Nullable Double whiteNoise;

  @Mixin public WarpFlags warp = new WarpFlags();

  private final Set<Integer> announcedRates = ConcurrentHashMap.newKeySet();
  private double defaultHopMs = 10;
  private IntFunction<AnalysisSettings> defaults = AnalysisSettings::forRate;

  /** Takes the rate and the other defaults from a codebook's front end. */
  public void startFrom(AnalysisSettings settings) {
    rate = settings.sampleRate();
    defaults = sampleRate -> settings;
    defaultHopMs = 20;
  }

  /** Also checks the other flags, so that a bad call fails before any input is read. */
  public AudioOptions audioOptions() {
    if ((frameMs != null && frameSamples != null) || (hopMs != null && hopSamples != null)) {
      throw new IllegalArgumentException("give a frame or a hop in ms or in samples, not in both");
    }
    if (center && snipEdges != null) {
      throw new IllegalArgumentException("give --center or --snip-edges, not both");
    }
    if (method == LpcMethod.BURG && Objects.requireNonNullElse(whiteNoise, 0.0) != 0) {
      throw new IllegalArgumentException(
          "Burg's method has no autocorrelation to add white noise to");
    }
    AudioOptions options = audio.options(rate);
    settings(Objects.requireNonNullElse(rate, 16_000));
    return options;
  }

  public AnalysisSettings settings(int sampleRate) {
    AnalysisSettings base = defaults.apply(sampleRate);
    AnalysisSettings placed =
        snipEdges == null ? base.withCentering(center) : base.withSnipEdges(snipEdges);
    return (whiteNoise == null ? placed : placed.withWhiteNoise(whiteNoise))
        .withOrder(Objects.requireNonNullElse(order, base.order()))
        .withFrames(
            frameSamples != null
                ? frameSamples
                : samples(Objects.requireNonNullElse(frameMs, DEFAULT_FRAME_MS), sampleRate),
            hopSamples != null
                ? hopSamples
                : samples(Objects.requireNonNullElse(hopMs, defaultHopMs), sampleRate))
        .withWindow(window)
        .withPreEmphasis(preEmphasis)
        .withLagWindow(
            Objects.requireNonNullElse(lagWindow, method == LpcMethod.BURG ? 0 : base.lagWindow()))
        .withWarp(warp.over(base.warp(), sampleRate))
        .withMethod(method);
  }

  /** Returns the settings, and says once for each rate if a time was rounded to whole samples. */
  public AnalysisSettings announced(Console console, int sampleRate) {
    AnalysisSettings settings = settings(sampleRate);
    List<String> rounded = new ArrayList<>();
    if (frameSamples == null) {
      rounding(
              "frame",
              Objects.requireNonNullElse(frameMs, DEFAULT_FRAME_MS),
              settings.frameLength(),
              sampleRate)
          .ifPresent(rounded::add);
    }
    if (hopSamples == null) {
      rounding("hop", Objects.requireNonNullElse(hopMs, defaultHopMs), settings.hop(), sampleRate)
          .ifPresent(rounded::add);
    }
    if (!rounded.isEmpty() && announcedRates.add(sampleRate)) {
      console.say(
          "note: at "
              + sampleRate
              + " Hz "
              + String.join(" and ", rounded)
              + "; --frame-samples and --hop-samples set them exactly");
    }
    return settings;
  }

  private static Optional<String> rounding(
      String name, double milliseconds, int samples, int sampleRate) {
    double used = 1000.0 * samples / sampleRate;
    return Math.abs(used - milliseconds) < 1e-9
        ? Optional.empty()
        : Optional.of(
            String.format(Locale.ROOT, "the %s is %d samples (%.4f ms)", name, samples, used));
  }

  private int samples(double milliseconds, int sampleRate) {
    return (int) (milliseconds * sampleRate / 1000 + (snipEdges == null ? 0.5 : 1e-9));
  }

  /** Returns the flags that were given for reading the audio, as text. */
  public String reading() {
    return audio.given(rate).strip();
  }
}
