package org.lsf4j.frontend.audio.internal.ffmpeg;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.Collections;
import org.jspecify.annotations.Nullable;
import org.lsf4j.frontend.audio.internal.pcm.Block;
import org.lsf4j.frontend.audio.internal.pcm.Decoder;
import org.lsf4j.frontend.audio.internal.pcm.Losses;

/**
 * Puts ffmpeg's samples at the container's times: NaN where packets are lost, and silence for a
 * pause or a late start. ffmpeg's own {@code aresample} would fill both with silence and name
 * neither.
 */
final class GapFilling implements Decoder {
  private static final int PIECE = 1 << 14;

  /**
   * ffmpeg resamples parts of another rate, so its output may run this many samples past the log.
   */
  private static final int SLACK = 64;

  private final Decoder samples;
  private final Timeline timeline;
  private final Losses losses;
  private @Nullable Block block;
  private int at;
  private long delivered;
  private long filledSamples;
  private long gapLeft;
  private float filler;

  GapFilling(Decoder samples, Timeline timeline, Losses losses) {
    this.samples = samples;
    this.timeline = timeline;
    this.losses = losses;
  }

  @Override
  public int rate() {
    return samples.rate();
  }

  @Override
  public int channels() {
    return samples.channels();
  }

  @Override
  public @Nullable Block next() throws IOException {
    if (gapLeft > 0) {
      float[] gap = new float[(int) Math.min(PIECE, gapLeft)];
      Arrays.fill(gap, filler);
      gapLeft -= gap.length;
      return new Block(
          Collections.nCopies(channels(), gap).toArray(float[][]::new), 0, gap.length, rate());
    }
    if (block == null || at == block.to()) {
      block = samples.next();
      if (block == null) {
        return null;
      }
      at = block.from();
    }
    int count = block.to() - at;
    awaitLog(Math.max(0, delivered + count - SLACK));
    int early = (int) Math.min(count, Math.round(timeline.early() * rate()) - delivered);
    if (early > 0) {
      at += early;
      delivered += early;
      filledSamples -= early;
      count -= early;
    }
    Timeline.Gap gap = timeline.nextGap();
    if (gap != null && Math.round(gap.after() * rate()) < delivered + count) {
      count = (int) Math.max(0, Math.round(gap.after() * rate()) - delivered);
      begin(gap, count);
    }
    at += count;
    delivered += count;
    return new Block(block.channels(), at - count, at, rate());
  }

  /** ffmpeg logs a frame before it writes it, so this wait is short. */
  private void awaitLog(long sample) throws InterruptedIOException {
    try {
      timeline.awaitBeyond((double) sample / rate());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for ffmpeg");
    }
  }

  private void begin(Timeline.Gap gap, int samplesBefore) {
    timeline.removeGap();
    gapLeft = Math.round(gap.seconds() * rate());
    filler = gap.isLoss() ? Float.NaN : 0;
    double start = (double) (delivered + filledSamples + samplesBefore) / rate();
    filledSamples += gapLeft;
    if (gap.isLoss()) {
      losses.damage(
          Losses.time(start), "packets are missing up to " + Losses.time(start + gap.seconds()));
    }
  }

  @Override
  public boolean ready() throws IOException {
    return gapLeft > 0 || (block != null && at < block.to()) || samples.ready();
  }
}
