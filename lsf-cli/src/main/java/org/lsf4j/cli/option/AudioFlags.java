package org.lsf4j.cli.option;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.FlagNames;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.audio.RawFormat;
import picocli.CommandLine.Option;

/** How audio is read. */
public final class AudioFlags {

  @Option(
      names = "--channel",
      paramLabel = "N",
      description = "Take one channel, counted from 1. Default: the mean of all.")
  private @Nullable Integer channel;

  @Option(
      names = "--raw-rate",
      paramLabel = "HZ",
      description = "Read audio of no recognised format as headerless and mono, at this rate.")
  private @Nullable Integer rawRate;

  @Option(
      names = "--raw-format",
      paramLabel = "F",
      description =
          "Its coding: s16le (default), s16be, u8, s24le, s32le, f32le or f64le, which need --raw-rate; or mulaw, alaw, gsm or g722.")
  private @Nullable RawFormat rawFormat;

  @Option(
      names = "--ignore-length",
      description = "Read WAV, AIFF, AU and SPHERE to the end, whatever length the header states.")
  private boolean ignoreLength;

  public AudioOptions options(@Nullable Integer rate) {
    if (rawFormat != null && rawFormat.needsRate() && rawRate == null) {
      throw new IllegalArgumentException(
          "--raw-format " + rawFormat.name().toLowerCase(Locale.ROOT) + " needs --raw-rate");
    }
    AudioOptions options = AudioOptions.DEFAULT.withFfmpeg().withSettingNames(FlagNames.OF_METHODS);
    options = channel == null ? options : options.withChannel(channel);
    options = rawRate == null ? options : options.withRawRate(rawRate);
    options = rawFormat == null ? options : options.withRawFormat(rawFormat);
    options = ignoreLength ? options.withLengthIgnored() : options;
    return rate == null ? options : options.withRate(rate);
  }

  /** Returns the flags that were given, as text. */
  String given(@Nullable Integer rate) {
    return (rate == null ? "" : " --rate " + rate)
        + (channel == null ? "" : " --channel " + channel)
        + (rawRate == null ? "" : " --raw-rate " + rawRate)
        + (rawFormat == null ? "" : " --raw-format " + rawFormat.name().toLowerCase(Locale.ROOT))
        + (ignoreLength ? " --ignore-length" : "");
  }
}
