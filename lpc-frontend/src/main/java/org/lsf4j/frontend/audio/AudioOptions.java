package org.lsf4j.frontend.audio;

/** What to make of the audio. Instances are immutable. */
public final class AudioOptions {
  /** The lowest sample rate supported, in Hz. */
  public static final int MIN_RATE = 1000;

  /** The highest sample rate supported, in Hz. */
  public static final int MAX_RATE = 768_000;

  /** Channels averaged, the file's own rate, and a header required. */
  public static final AudioOptions DEFAULT = new AudioOptions(0, 0, 0);

  // Zero stands for not given.
  final int channel;
  final int rate;
  final int rawRate;

  private AudioOptions(int channel, int rate, int rawRate) {
    this.channel = channel;
    this.rate = rate;
    this.rawRate = rawRate;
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
    return new AudioOptions(channel, rate, rawRate);
  }

  /**
   * {@return a copy that resamples; the band is flat to 90% of the lower Nyquist frequency, and
   * aliases are 80 dB down}
   *
   * @param hz {@link #MIN_RATE} to {@link #MAX_RATE}
   */
  public AudioOptions withRate(int hz) {
    return new AudioOptions(channel, checked(hz), rawRate);
  }

  /**
   * {@return a copy that reads input without a header as mono 16-bit little-endian PCM}
   *
   * @param hz {@link #MIN_RATE} to {@link #MAX_RATE}
   */
  public AudioOptions withRawRate(int hz) {
    return new AudioOptions(channel, rate, checked(hz));
  }

  private static int checked(int hz) {
    if (hz < MIN_RATE || hz > MAX_RATE) {
      throw new IllegalArgumentException(
          "a sample rate must be " + MIN_RATE + " to " + MAX_RATE + " Hz, not " + hz);
    }
    return hz;
  }
}
