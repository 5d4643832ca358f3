package org.lsf4j.frontend.audio.internal.pcm;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;

/**
 * Decoded samples, full scale being 1.
 *
 * @param channels one array each, which the decoder may use again for the next block
 * @param from the first sample that counts
 * @param to the place after the last
 */
@SuppressWarnings("ArrayRecordComponent") // Blocks are passed on, never compared.
public record Block(float[][] channels, int from, int to, int rate) {
  public static final int MIN_RATE = 1000;
  public static final int MAX_RATE = 768_000;

  private static final int MAX_CHANNELS = 256;

  /** A gap is filled for at most this many samples, whatever a damaged file claims. */
  private static final int MAX_GAP = 1 << 20;

  /** Returns NaN in place of samples that are lost, so that later ones keep their times. */
  public static Block lost(long samples, int channels, int rate) {
    float[] gap = new float[(int) Math.max(0, Math.min(MAX_GAP, samples))];
    Arrays.fill(gap, Float.NaN);
    return new Block(
        Collections.nCopies(channels, gap).toArray(float[][]::new), 0, gap.length, rate);
  }

  /** Refuses what a header says if it is out of range. */
  public static void check(long channels, long rate) throws IOException {
    if (rate < MIN_RATE || rate > MAX_RATE) {
      throw new IOException(
          "the header gives a sample rate of %s Hz; the limits are %s and %s"
              .formatted(rate, MIN_RATE, MAX_RATE));
    }
    if (channels < 1 || channels > MAX_CHANNELS) {
      throw new IOException(
          "the header gives " + channels + " channels; the limits are 1 and " + MAX_CHANNELS);
    }
  }
}
