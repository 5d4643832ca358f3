package org.lsf4j.frontend.audio;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.lsf4j.frontend.audio.internal.format.Headerless;
import org.lsf4j.frontend.audio.internal.pcm.Block;

/** What to make of the audio. Instances are immutable. */
public final class AudioOptions {
  /** The lowest sample rate supported, in Hz. */
  public static final int MIN_RATE = Block.MIN_RATE;

  /** The highest sample rate supported, in Hz. */
  public static final int MAX_RATE = Block.MAX_RATE;

  /** Channels averaged, the file's own rate, a header required, and no other program run. */
  public static final AudioOptions DEFAULT =
      new AudioOptions(0, 0, 0, RawFormat.S16LE, false, false, Map.of());

  // Zero stands for not given.
  final int channel;
  final int rate;
  final boolean ignoresLength;
  final boolean ffmpeg;
  private final int rawRate;
  private final RawFormat rawFormat;
  private final Map<String, String> settingNames;

  private AudioOptions(
      int channel,
      int rate,
      int rawRate,
      RawFormat rawFormat,
      boolean ignoresLength,
      boolean ffmpeg,
      Map<String, String> settingNames) {
    this.settingNames = settingNames;
    this.channel = channel;
    this.rate = rate;
    this.rawRate = rawRate;
    this.rawFormat = rawFormat;
    this.ignoresLength = ignoresLength;
    this.ffmpeg = ffmpeg;
  }

  /**
   * {@return a copy that takes one channel}
   *
   * @param channel from 1
   */
  public AudioOptions withChannel(int channel) {
    if (channel < 1) {
      throw new IllegalArgumentException(
          "channels count from 1, so there is no channel " + channel);
    }
    return new AudioOptions(channel, rate, rawRate, rawFormat, ignoresLength, ffmpeg, settingNames);
  }

  /**
   * {@return a copy that resamples; the band is flat to 90% of the lower Nyquist frequency, and
   * aliases are 80 dB down}
   *
   * @param hz {@link #MIN_RATE} to {@link #MAX_RATE}
   */
  public AudioOptions withRate(int hz) {
    return new AudioOptions(
        channel, checked(hz), rawRate, rawFormat, ignoresLength, ffmpeg, settingNames);
  }

  /**
   * {@return a copy that reads input without a header at this rate, as mono 16-bit little-endian
   * PCM unless {@link #withRawFormat} says otherwise; a format that is recognised, by content or by
   * a telephone file's extension, is still read as what it is}
   *
   * @param hz {@link #MIN_RATE} to {@link #MAX_RATE}
   */
  public AudioOptions withRawRate(int hz) {
    return new AudioOptions(
        channel, rate, checked(hz), rawFormat, ignoresLength, ffmpeg, settingNames);
  }

  /**
   * {@return a copy that reads input without a header in this coding}
   *
   * @param format one that {@link RawFormat#needsRate needs a rate} has no effect without {@link
   *     #withRawRate}
   */
  public AudioOptions withRawFormat(RawFormat format) {
    return new AudioOptions(
        channel,
        rate,
        rawRate,
        Objects.requireNonNull(format),
        ignoresLength,
        ffmpeg,
        settingNames);
  }

  /**
   * {@return a copy that reads WAV, AIFF, AU and SPHERE to the end of the file, whatever length is
   * stated}
   */
  public AudioOptions withLengthIgnored() {
    return new AudioOptions(channel, rate, rawRate, rawFormat, true, ffmpeg, settingNames);
  }

  /**
   * {@return a copy that hands other formats to {@code ffmpeg}, if that is on the PATH; the process
   * can open nothing but the audio, and ends when the source is closed}
   */
  public AudioOptions withFfmpeg() {
    return new AudioOptions(channel, rate, rawRate, rawFormat, ignoresLength, true, settingNames);
  }

  /** {@return a copy that does not resample} */
  public AudioOptions withOwnRate() {
    return new AudioOptions(channel, 0, rawRate, rawFormat, ignoresLength, ffmpeg, settingNames);
  }

  /**
   * {@return a copy whose messages advise the caller's own settings in place of this library's
   * methods}
   *
   * @param names from a method, such as {@code AudioOptions.withChannel}, to what the user knows it
   *     as
   */
  public AudioOptions withSettingNames(Map<String, String> names) {
    return new AudioOptions(
        channel, rate, rawRate, rawFormat, ignoresLength, ffmpeg, Map.copyOf(names));
  }

  /**
   * {@return what a message calls a method}
   *
   * @param method such as {@code AudioOptions.withChannel}
   */
  public String settingName(String method) {
    return settingNames.getOrDefault(method, method);
  }

  Optional<Headerless> headerless() {
    return rawRate == 0 && rawFormat.needsRate()
        ? Optional.empty()
        : Optional.of(new Headerless(rawFormat.name(), rawRate == 0 ? 8000 : rawRate));
  }

  private static int checked(int hz) {
    if (hz < MIN_RATE || hz > MAX_RATE) {
      throw new IllegalArgumentException(
          "a sample rate must be " + MIN_RATE + " to " + MAX_RATE + " Hz, not " + hz);
    }
    return hz;
  }
}
