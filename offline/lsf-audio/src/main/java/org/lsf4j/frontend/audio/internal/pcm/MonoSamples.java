package org.lsf4j.frontend.audio.internal.pcm;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A decoder's blocks as one channel at one rate, whatever the recording changes to on the way. */
public final class MonoSamples {
  private final Decoder decoder;
  private final Mixer mixer;
  private final Losses losses;
  private final int rate;
  private @Nullable Resampler resampler;
  private int sourceRate;

  /** Samples at the source's rate that have not been passed on. */
  private float[] pending = {};

  private int from;
  private int to;

  /** The rate of the pending samples, or 0 at the end. */
  private int pendingRate;

  private @Nullable IOException failure;

  /** Channel 0 stands for the mean of all. */
  public MonoSamples(Decoder decoder, int channel, int rate, Losses losses) throws IOException {
    this.decoder = decoder;
    this.losses = losses;
    this.rate = rate;
    mixer = new Mixer(channel, decoder.channels(), losses);
    sourceRate = rate;
    pendingRate = rate;
  }

  /** Returns -1 at the end. A failure is thrown once, after every sample that could be read. */
  public int read(float[] out) throws IOException {
    int count = 0;
    while (count < out.length) {
      int got = resampler == null ? 0 : resampler.read(out, count);
      count += got;
      if (got > 0) {
        continue;
      }
      if (sourceRate != pendingRate) {
        changeRate();
      } else if (from < to) {
        count += passOn(out, count);
      } else if (sourceRate == 0 || (count > 0 && !decoder.ready())) {
        break;
      } else {
        decode();
      }
    }
    IOException thrown = failure;
    if (count == 0 && thrown != null) {
      failure = null;
      throw thrown;
    }
    return count == 0 ? -1 : count;
  }

  /** The old resampler first runs dry. */
  private void changeRate() {
    if (resampler == null || !resampler.end()) {
      sourceRate = pendingRate;
      resampler = sourceRate == rate || sourceRate == 0 ? null : new Resampler(sourceRate, rate);
    }
  }

  private int passOn(float[] out, int offset) {
    if (resampler != null) {
      from += resampler.write(pending, from, to);
      return 0;
    }
    int count = Math.min(to - from, out.length - offset);
    System.arraycopy(pending, from, out, offset, count);
    from += count;
    return count;
  }

  private void decode() {
    String stop = null;
    try {
      Block block = decoder.next();
      if (block != null) {
        pending = mixer.mix(block);
        from = block.from();
        to = block.to();
        pendingRate = block.rate();
        losses.advance((double) (to - from) / pendingRate);
        return;
      }
    } catch (IOException e) {
      stop = "reading stops at " + losses.now() + ": " + e.getMessage();
    }
    pendingRate = 0;
    mixer.finish();
    String damages = losses.damages().orElse(null);
    if (damages != null || stop != null) {
      failure =
          new IOException(
              damages == null
                  ? stop
                  : damages + "; " + Objects.requireNonNullElse(stop, "the rest was read"));
    }
  }
}
