package org.lsf4j.frontend.audio.internal.pcm;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Changes the rate with a Kaiser-windowed sinc. Output sample n lies at input time n * from / to,
 * so there is no delay, and the output lasts as long as the input.
 */
final class Resampler {
  private static final int BLOCK = 1 << 15;

  private final int from;
  private final int to;
  private final int half;
  private final float[][] phases;
  private final float[] input;

  /** The next output's first tap is input[first], and its time lies fraction / to further on. */
  private int first;

  private long fraction;
  private int filled;
  private boolean ended;

  Resampler(int from, int to) {
    int common = BigInteger.valueOf(from).gcd(BigInteger.valueOf(to)).intValue();
    this.from = from / common;
    this.to = to / common;
    SincTable table = SincTable.of(this.from, this.to);
    half = table.half;
    phases = table.phases;
    input = new float[BLOCK + 3 * half];
    filled = half - 1;
  }

  /** Takes samples, once {@link #read} has given all it can, and returns how many it took. */
  int write(float[] samples, int start, int end) {
    makeRoom();
    int count = Math.min(end - start, BLOCK);
    System.arraycopy(samples, start, input, filled, count);
    filled += count;
    return count;
  }

  /** Follows the input with silence, so that the last samples come out. Returns false if it has. */
  boolean end() {
    if (ended) {
      return false;
    }
    ended = true;
    makeRoom();
    Arrays.fill(input, filled, filled + half, 0);
    filled += half;
    return true;
  }

  private void makeRoom() {
    filled -= first;
    System.arraycopy(input, first, input, 0, filled);
    first = 0;
  }

  /** Writes the samples that the input so far allows, and returns how many. */
  int read(float[] out, int offset) {
    int count = offset;
    for (; count < out.length && first + 2 * half <= filled; count++) {
      long position = fraction * (phases.length - 1);
      int phase = (int) (position / to);
      float share = (float) (position % to) / to;
      float value = filter(phases[phase]);
      out[count] = share == 0 ? value : value + share * (filter(phases[phase + 1]) - value);
      fraction += from;
      first += (int) (fraction / to);
      fraction %= to;
    }
    return count - offset;
  }

  /** Four sums, so that no addition waits for the one before. */
  private float filter(float[] taps) {
    float a = 0;
    float b = 0;
    float c = 0;
    float d = 0;
    for (int i = 0; i < taps.length; i += 4) {
      a += taps[i] * input[first + i];
      b += taps[i + 1] * input[first + i + 1];
      c += taps[i + 2] * input[first + i + 2];
      d += taps[i + 3] * input[first + i + 3];
    }
    return (a + b) + (c + d);
  }
}
