package org.lsf4j.frontend;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.Warp;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.internal.DeferredFailure;
import org.lsf4j.frontend.internal.FilterStream;
import org.lsf4j.frontend.internal.Placement;

/**
 * How audio is cut into frames and turned into filters. Instances are immutable; each {@code with}
 * method returns a changed copy, and throws {@link IllegalArgumentException} for a value out of
 * range.
 */
public final class AnalysisSettings {
  private static final int MAX_SAMPLES = 1 << 20;
  private static final double WHITE_NOISE = 1e-9;

  /**
   * Under this floor a warped fit would see only rounding. With the plain default it would be up to
   * 0.01 rad from SPTK's.
   */
  private static final double LEAST_WARPED_NOISE = 1e-12;

  /** The longest packet of Opus. Pushes up to this length never allocate. */
  private static final int SHORT_PUSH_MILLISECONDS = 120;

  private final Values values;

  /** Changed only on the way into a new instance, whose final field then publishes them safely. */
  private static final class Values {
    int sampleRate;
    int order;
    int length;
    int hop;
    Placement placement = Placement.INSIDE;
    Window window = Window.HAMMING;

    /** The caller's own taper, which replaces the window. */
    double @Nullable [] taper;

    LpcMethod method = LpcMethod.AUTOCORRELATION;
    double preEmphasis;
    double lagWindow;

    /** Empty for the default, which depends on the warp. */
    OptionalDouble whiteNoise = OptionalDouble.empty();

    Warp warp = Warp.NONE;

    Values copy() {
      Values copy = new Values();
      copy.sampleRate = sampleRate;
      copy.order = order;
      copy.length = length;
      copy.hop = hop;
      copy.placement = placement;
      copy.window = window;
      copy.taper = taper;
      copy.method = method;
      copy.preEmphasis = preEmphasis;
      copy.lagWindow = lagWindow;
      copy.whiteNoise = whiteNoise;
      copy.warp = warp;
      return copy;
    }
  }

  private AnalysisSettings(Values values) {
    require("the order", values.order, 1, LsfSolver.MAX_ORDER);
    require("the frame length in samples", values.length, 3, MAX_SAMPLES);
    require("the hop in samples", values.hop, 1, MAX_SAMPLES);
    require("the pre-emphasis", values.preEmphasis, 0, 1);
    require("the lag window in Hz", values.lagWindow, 0, values.sampleRate / 2);
    require("the white-noise correction", values.whiteNoise.orElse(0), 0, 1);
    if (values.method == LpcMethod.BURG && values.lagWindow != 0) {
      throw new IllegalArgumentException(
          "Burg's method has no autocorrelation to put a lag window on");
    }
    if (values.method == LpcMethod.BURG && !values.warp.equals(Warp.NONE)) {
      throw new IllegalArgumentException("Burg's method takes no warp and no gamma");
    }
    if (values.taper != null && values.taper.length != values.length) {
      throw new IllegalArgumentException(
          "the taper has "
              + values.taper.length
              + " values, and a frame "
              + values.length
              + " samples; set the frames first");
    }
    this.values = values;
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
    Values values = new Values();
    values.sampleRate = sampleRate;
    values.order = Math.min(LsfSolver.MAX_ORDER, 2 * (int) Math.round(2 + sampleRate * 0.000375));
    values.length = (sampleRate * 3 + 50) / 100;
    values.hop = (sampleRate + 50) / 100;
    return new AnalysisSettings(values);
  }

  /**
   * Returns the analysis that the shipped codebooks expect, and that training uses: the defaults,
   * but with a frame every 20 ms, a lag window of 60 Hz and a white-noise correction of 1e-5.
   *
   * @param sampleRate in Hz, 1,000 to 768,000
   * @return the settings
   */
  public static AnalysisSettings forCodebooks(int sampleRate) {
    AnalysisSettings usual = forRate(sampleRate);
    return usual
        .withFrames(usual.frameLength(), (sampleRate + 25) / 50)
        .withLagWindow(60)
        .withWhiteNoise(1e-5);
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
    Values next = values.copy();
    next.order = order;
    return new AnalysisSettings(next);
  }

  /**
   * {@return a copy with other frames}
   *
   * @param length samples in a frame, 3 to 2^20
   * @param hop samples from the start of one frame to the next, 1 to 2^20
   */
  public AnalysisSettings withFrames(int length, int hop) {
    Values next = values.copy();
    next.length = length;
    next.hop = hop;
    return new AnalysisSettings(next);
  }

  /**
   * {@return a copy with another taper}
   *
   * @param window the taper
   */
  public AnalysisSettings withWindow(Window window) {
    Values next = values.copy();
    next.window = Objects.requireNonNull(window);
    next.taper = null;
    return new AnalysisSettings(next);
  }

  /**
   * {@return a copy with a taper of your own, such as another codec's; its scale does not matter}
   *
   * @param taper a value for each sample of a frame, between -1e9 and 1e9 and not all near 0; it is
   *     copied
   */
  public AnalysisSettings withWindow(double[] taper) {
    Values next = values.copy();
    double[] copy = taper.clone();
    double largest = Arrays.stream(copy).map(Math::abs).max().orElse(0);
    if (!(largest >= 1e-9 && largest <= 1e9)) {
      throw new IllegalArgumentException(
          "the taper's largest value must be of size 1e-9 to 1e9, not " + largest);
    }
    next.taper = copy;
    return new AnalysisSettings(next);
  }

  /**
   * {@return a copy that analyses x[n] - c x[n-1]}
   *
   * @param c 0 to 1; 0.97 is usual and 0 is off
   */
  public AnalysisSettings withPreEmphasis(double c) {
    Values next = values.copy();
    next.preEmphasis = c;
    return new AnalysisSettings(next);
  }

  /**
   * {@return a copy that smooths the power spectrum with a Gaussian, which widens sharp peaks}
   *
   * @param hz its standard deviation, up to half the sample rate; 60 is usual and 0 is off
   */
  public AnalysisSettings withLagWindow(double hz) {
    Values next = values.copy();
    next.lagWindow = hz;
    return new AnalysisSettings(next);
  }

  /**
   * {@return a copy that adds a noise floor, which keeps the filters of pure tones stable}
   *
   * @param share of the frame's power, 0 to 1; codecs use 1e-4
   */
  public AnalysisSettings withWhiteNoise(double share) {
    Values next = values.copy();
    next.whiteNoise = OptionalDouble.of(share);
    return new AnalysisSettings(next);
  }

  /**
   * Returns a copy with another placing of the frames. By default frame n starts at sample n times
   * the hop and lies wholly inside the audio. Centred, it has that sample in its middle and the
   * ends are padded with zeros, as in librosa: N samples give 1 + floor(N / hop) frames, the last
   * of them when the analyser is told to {@code finish}.
   *
   * @param centered whether to centre them
   * @return the copy
   */
  public AnalysisSettings withCentering(boolean centered) {
    Values next = values.copy();
    next.placement = centered ? Placement.CENTERED : Placement.INSIDE;
    return new AnalysisSettings(next);
  }

  /**
   * Returns a copy that places frames as Kaldi's option {@code --snip-edges} does. True is the
   * default here too. With false, frame n is centred on sample n times the hop plus half a hop, and
   * the audio is mirrored at its ends. Either replaces {@link #withCentering}.
   *
   * @param snipEdges false to have a frame for each hop of the audio
   * @return the copy
   */
  public AnalysisSettings withSnipEdges(boolean snipEdges) {
    Values next = values.copy();
    next.placement = snipEdges ? Placement.INSIDE : Placement.MIRRORED;
    return new AnalysisSettings(next);
  }

  /**
   * {@return a copy with another way to fit the filters}
   *
   * @param method Burg's takes no lag window, and ignores the white-noise correction
   */
  public AnalysisSettings withMethod(LpcMethod method) {
    Values next = values.copy();
    next.method = Objects.requireNonNull(method);
    return new AnalysisSettings(next);
  }

  /**
   * Returns a copy that fits a mel-warped or mel-generalised model, as SPTK's {@code mgcep} does.
   * Filters, reflection coefficients and LSFs are then those of A(z~), and the gain is the root
   * mean square of what A(z~)^C leaves. The white-noise correction is at least 1e-12, which is then
   * the default.
   *
   * @param warp {@link Warp#NONE} for plain linear prediction; Burg's method takes no other
   * @return the copy
   */
  public AnalysisSettings withWarp(Warp warp) {
    Values next = values.copy();
    next.warp = Objects.requireNonNull(warp);
    return new AnalysisSettings(next);
  }

  /**
   * {@return a copy with another alpha in its {@link #warp}}
   *
   * @param alpha -0.9 to 0.9; {@link Warp#melAlpha} gives the mel scale
   */
  public AnalysisSettings withWarp(double alpha) {
    return withWarp(values.warp.withAlpha(alpha));
  }

  /**
   * {@return a copy with another gamma in its {@link #warp}}
   *
   * @param gamma -1 / C, for C from 1 to 8
   */
  public AnalysisSettings withGamma(double gamma) {
    return withWarp(values.warp.withGamma(gamma));
  }

  /** {@return the model's warp and gamma} */
  public Warp warp() {
    return values.warp;
  }

  FilterStream stream(FilterStream.Sink sink, DeferredFailure failure) {
    int shortPush = (int) Math.ceil(sampleRate() * (SHORT_PUSH_MILLISECONDS / 1000.0));
    return new FilterStream(
        SharedWeights.of(this),
        hop(),
        values.placement,
        method() == LpcMethod.BURG,
        shortPush,
        sink,
        failure);
  }

  /**
   * {@return the time in seconds of a frame's first sample if frames lie inside the audio, and else
   * of its centre}
   *
   * @param frame from 0
   */
  public double timeOf(long frame) {
    return (double) (frame * hop() + (snipsEdges() ? 0 : hop() / 2)) / sampleRate();
  }

  /**
   * {@return a frame's first sample, which is negative if it starts before the audio}
   *
   * @param frame from 0
   */
  public long startOf(long frame) {
    return frame * hop() - values.placement.lead(frameLength(), hop());
  }

  /**
   * {@return how many frames a recording gives}
   *
   * @param samples its length
   */
  public long frameCount(long samples) {
    return values.placement.frames(samples, frameLength(), hop());
  }

  /** {@return false if frames are placed as by Kaldi's {@code --snip-edges=false}} */
  public boolean snipsEdges() {
    return values.placement != Placement.MIRRORED;
  }

  /** {@return whether frames are centred on their times} */
  public boolean isCentered() {
    return values.placement == Placement.CENTERED;
  }

  /** {@return how the filters are fitted} */
  public LpcMethod method() {
    return values.method;
  }

  /** {@return the sample rate in Hz} */
  public int sampleRate() {
    return values.sampleRate;
  }

  /** {@return the order of the filters} */
  public int order() {
    return values.order;
  }

  /** {@return the samples in a frame} */
  public int frameLength() {
    return values.length;
  }

  /** {@return the samples from the start of one frame to the next} */
  public int hop() {
    return values.hop;
  }

  /**
   * {@return the named taper}
   *
   * @throws IllegalStateException if the taper was given as an array
   */
  public Window window() {
    if (values.taper != null) {
      throw new IllegalStateException("the taper is no Window; see windowValues()");
    }
    return values.window;
  }

  /** {@return the taper's name in lower case, or "custom" if it was given as an array} */
  public String windowName() {
    return values.taper == null ? values.window.name().toLowerCase(Locale.ROOT) : "custom";
  }

  /** {@return the taper's value for each sample of a frame, in a new array} */
  public double[] windowValues() {
    return values.taper == null ? values.window.values(values.length) : values.taper.clone();
  }

  /** Returns something that is equal for equal tapers of one length. */
  Object windowKey() {
    return values.taper == null ? values.window : DoubleBuffer.wrap(values.taper);
  }

  /** {@return the pre-emphasis coefficient} */
  public double preEmphasis() {
    return values.preEmphasis;
  }

  /** {@return the lag window's standard deviation in Hz} */
  public double lagWindow() {
    return values.lagWindow;
  }

  /** {@return the share of a frame's power added as white noise} */
  public double whiteNoise() {
    return values.warp.equals(Warp.NONE)
        ? values.whiteNoise.orElse(WHITE_NOISE)
        : Math.max(LEAST_WARPED_NOISE, values.whiteNoise.orElse(0));
  }
}
