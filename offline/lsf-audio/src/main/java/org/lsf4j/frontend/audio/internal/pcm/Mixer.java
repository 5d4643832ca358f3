package org.lsf4j.frontend.audio.internal.pcm;

import java.io.IOException;

/** Takes one channel or the mean of all, and notices when channels cancel in that mean. */
final class Mixer {
  /** Unrelated channels leave 1/n of their power in the mean. This share of that is cancelling. */
  private static final double CANCELLED = 0.1;

  /** The share of a recording's energy that must cancel for a warning. */
  private static final double NOTABLE = 0.1;

  private static final double WINDOW_SECONDS = 0.25;

  private final int channel;
  private final Losses losses;
  private float[] mixed = {};
  private double seconds;
  private double windowStart;
  private double windowApart;
  private double windowMixed;
  private double totalEnergy;
  private double cancelledEnergy;
  private double firstCancelled = Double.NaN;

  /** Channel 0 stands for the mean of all. */
  Mixer(int channel, int channels, Losses losses) throws IOException {
    this.channel = channel;
    this.losses = losses;
    requireChannel(channels);
  }

  private void requireChannel(int channels) throws IOException {
    if (channel > channels) {
      throw new IOException("there is no channel " + channel + "; the audio has " + channels);
    }
  }

  /** Returns an array with the block's samples at the block's places. */
  float[] mix(Block block) throws IOException {
    float[][] channels = block.channels();
    if (channels.length == 1 || channel > 0) {
      seconds += (double) (block.to() - block.from()) / block.rate();
      if (channels.length == 1) {
        return channels[0];
      }
      requireChannel(channels.length);
      return channels[channel - 1];
    }
    mixed = mixed.length < block.to() ? new float[block.to()] : mixed;
    for (int i = block.from(); i < block.to(); i++) {
      double sum = 0;
      double squares = 0;
      for (float[] samples : channels) {
        sum += samples[i];
        squares += (double) samples[i] * samples[i];
      }
      mixed[i] = (float) (sum / channels.length);
      if (Double.isFinite(squares)) {
        windowApart += squares;
        windowMixed += sum * sum;
      }
      seconds += 1.0 / block.rate();
      if (seconds - windowStart >= WINDOW_SECONDS) {
        closeWindow();
      }
    }
    return mixed;
  }

  private void closeWindow() {
    totalEnergy += windowApart;
    if (windowMixed < CANCELLED * windowApart) {
      cancelledEnergy += windowApart;
      firstCancelled = Double.isNaN(firstCancelled) ? windowStart : firstCancelled;
    }
    windowStart = seconds;
    windowApart = 0;
    windowMixed = 0;
  }

  void finish() {
    closeWindow();
    if (cancelledEnergy > NOTABLE * totalEnergy) {
      losses.warn(
          "the channels cancel in their mean, first at "
              + Losses.time(firstCancelled)
              + "; pick one with "
              + losses.option("withChannel"));
    }
  }
}
