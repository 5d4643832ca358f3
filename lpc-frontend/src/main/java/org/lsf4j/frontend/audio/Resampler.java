package org.lsf4j.frontend.audio;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Changes the rate with a Kaiser-windowed sinc. Output sample n lies at input time n * from / to,
 * so there is no delay, and the output lasts as long as the input.
 */
final class Resampler {
  /** These give 85 dB of rejection over the last tenth of the lower rate's band. */
  private static final double ZERO_CROSSINGS = 56;

  private static final double KAISER_BETA = 8.6;
  private static final double CUTOFF = 0.95;

  /** Phases per sample of the lower rate. Between them, interpolation errs by under -100 dB. */
  private static final int MAX_PHASES = 512;

  private static final int BLOCK = 1 << 15;

  private final PcmReader source;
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

  Resampler(PcmReader source, int from, int to) {
    this.source = source;
    int common = BigInteger.valueOf(from).gcd(BigInteger.valueOf(to)).intValue();
    this.from = from / common;
    this.to = to / common;
    double scale = Math.min(1, (double) to / from);
    half = 2 * (int) Math.ceil(ZERO_CROSSINGS / scale / 2);
    int count = Math.min(this.to, (int) Math.ceil(MAX_PHASES * scale));
    phases = new float[count + 1][2 * half];
    for (int phase = 0; phase <= count; phase++) {
      for (int tap = 0; tap < 2 * half; tap++) {
        phases[phase][tap] =
            (float) kernel(tap + 1 - half - (double) phase / count, CUTOFF * scale);
      }
    }
    input = new float[BLOCK + 3 * half];
    filled = half - 1;
  }

  private double kernel(double time, double cutoff) {
    double sinc = time == 0 ? cutoff : StrictMath.sin(Math.PI * cutoff * time) / (Math.PI * time);
    double share = time / half;
    return sinc * besselI0(KAISER_BETA * Math.sqrt(1 - share * share)) / besselI0(KAISER_BETA);
  }

  private static double besselI0(double x) {
    double sum = 1;
    for (int k = 24; k > 0; k--) {
      sum = 1 + sum * x * x / (4 * k * k);
    }
    return sum;
  }

  int read(float[] out) throws IOException {
    while (first + 2 * half > filled) {
      if (ended) {
        return -1;
      }
      refill();
    }
    int count = 0;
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
    return count;
  }

  private void refill() throws IOException {
    filled -= first;
    System.arraycopy(input, first, input, 0, filled);
    first = 0;
    int count = source.read(input, filled, BLOCK);
    if (count < 0) {
      ended = true;
      count = half;
      Arrays.fill(input, filled, filled + count, 0);
    }
    filled += count;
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
