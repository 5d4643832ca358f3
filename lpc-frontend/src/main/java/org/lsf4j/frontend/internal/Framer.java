package org.lsf4j.frontend.internal;

import java.util.Arrays;

/** Gathers pushed samples and knows which frames they complete. */
final class Framer {
  private static final float SHORT_SCALE = 1f / 32768;

  /** Frame f starts at {@code 1 + f * hop}, so the sample before it is there too. */
  float[] samples;

  private final int length;
  private final int hop;
  private final boolean centered;

  /** Where the next sample goes; negative while the gap between two frames goes by. */
  private int end;

  /** Starts with room for one frame. */
  Framer(int length, int hop, boolean centered) {
    this.length = length;
    this.hop = hop;
    this.centered = centered;
    samples = new float[1 + length];
    restart();
  }

  void makeRoomFor(int frames) {
    samples = Arrays.copyOf(samples, 1 + length + (frames - 1) * hop);
  }

  void restart() {
    end = 1 + (centered ? length / 2 : 0);
    Arrays.fill(samples, 0, end, 0);
  }

  /** Returns how many zeros follow the last sample. */
  int closingZeros() {
    return centered ? length - length / 2 : 0;
  }

  // Each of the next three takes as many samples as there is room for, and returns that number.

  int take(float[] pcm, int offset, int count) {
    int part = room(count);
    if (end >= 0) {
      System.arraycopy(pcm, offset, samples, end, part);
    }
    end += part;
    return part;
  }

  int take(short[] pcm, int offset, int count) {
    int part = room(count);
    int at = end;
    if (at >= 0) {
      for (int i = 0; i < part; i++) {
        samples[at + i] = pcm[offset + i] * SHORT_SCALE;
      }
    }
    end += part;
    return part;
  }

  int takeZeros(int count) {
    int part = room(count);
    if (end >= 0) {
      Arrays.fill(samples, end, end + part, 0);
    }
    end += part;
    return part;
  }

  private int room(int count) {
    return Math.min(count, end < 0 ? -end : samples.length - end);
  }

  /** Returns the number of complete frames. */
  int frames() {
    int spare = end - 1 - length;
    return spare < 0 ? 0 : spare < hop ? 1 : 1 + spare / hop;
  }

  int start(int frame) {
    return 1 + frame * hop;
  }

  void drop(int frames) {
    end -= frames * hop;
    if (frames > 0 && end > 0) {
      System.arraycopy(samples, frames * hop, samples, 0, end);
    }
  }
}
