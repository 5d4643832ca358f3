package org.lsf4j.cli;

import org.jspecify.annotations.Nullable;
import org.lsf4j.frontend.audio.AudioOptions;
import picocli.CommandLine.Option;

/** How audio is read. */
final class AudioFlags {
  @Option(
      names = "--channel",
      paramLabel = "N",
      description = "Take one channel, counted from 1. Default: the mean of all.")
  private @Nullable Integer channel;

  @Option(
      names = "--raw-rate",
      paramLabel = "HZ",
      description = "Read audio without a header as mono 16-bit little-endian PCM at this rate.")
  private @Nullable Integer rawRate;

  AudioOptions options(@Nullable Integer rate) {
    AudioOptions options = AudioOptions.DEFAULT;
    options = channel == null ? options : options.withChannel(channel);
    options = rawRate == null ? options : options.withRawRate(rawRate);
    return rate == null ? options : options.withRate(rate);
  }
}
