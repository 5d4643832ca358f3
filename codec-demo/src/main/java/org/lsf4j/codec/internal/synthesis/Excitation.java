package org.lsf4j.codec.internal.synthesis;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.lsf4j.codec.internal.frame.Frame;
import org.lsf4j.codec.internal.frame.FrameBits;
import org.lsf4j.frontend.Biquad;

/** A source of about unit power and flat spectrum: pulses below a cut-off, noise above it. */
public final class Excitation {
  private static final int TAPS = 25;
  private static final int CENTRE = TAPS / 2;

  /** Pulses start on this fraction of a sample. Whole samples would make high voices rough. */
  private static final int PHASES = 8;

  private static final double[][][] LOW_PASS = new double[FrameBits.BANDS + 1][PHASES][TAPS];

  static {
    for (int voicing = 1; voicing <= FrameBits.BANDS; voicing++) {
      double cutoff = Math.PI * voicing / FrameBits.BANDS;
      for (int phase = 0; phase < PHASES; phase++) {
        double offset = (double) phase / PHASES - CENTRE;
        Arrays.setAll(LOW_PASS[voicing][phase], i -> windowedSinc(i + offset, cutoff));
      }
    }
  }

  /** These spread each pulse over a few milliseconds, which lowers its peak and its buzz. */
  // Gains of 1, -1 and 1 make all-pass filters.
  private final Biquad[] dispersion = {
    Biquad.equalizer(Frame.SAMPLE_RATE, 500, 1.5, 1, -1, 1),
    Biquad.equalizer(Frame.SAMPLE_RATE, 1300, 2, 1, -1, 1),
    Biquad.equalizer(Frame.SAMPLE_RATE, 2400, 2, 1, -1, 1)
  };

  private final Biquad dcFilter = Biquad.highPass(Frame.SAMPLE_RATE, 40);
  private final SplittableRandom random = new SplittableRandom(0);
  private final double[] pulses = new double[TAPS];
  private final double[] noise = new double[TAPS];
  private double cycle;

  private static double windowedSinc(double t, double cutoff) {
    double window = 0.5 + 0.5 * StrictMath.cos(Math.PI * t / (CENTRE + 1));
    return window * (t == 0 ? cutoff : StrictMath.sin(cutoff * t) / t) / Math.PI;
  }

  /** Returns the next sample, given the pitch period in samples and the number of voiced bands. */
  public double next(double period, int voicing) {
    cycle += 1 / period;
    if (cycle >= 1) {
      cycle -= 1;
      double[] pulse = LOW_PASS[voicing][Math.min(PHASES - 1, (int) (cycle * period * PHASES))];
      for (int i = 0; i < TAPS; i++) {
        pulses[i] += Math.sqrt(period) * pulse[i];
      }
    }
    double voiced = dcFilter.next(pulses[0]);
    System.arraycopy(pulses, 1, pulses, 0, TAPS - 1);
    pulses[TAPS - 1] = 0;
    for (Biquad section : dispersion) {
      voiced = section.next(voiced);
    }
    return voiced + nextNoise(LOW_PASS[voicing][0]);
  }

  private double nextNoise(double[] lowPass) {
    System.arraycopy(noise, 0, noise, 1, TAPS - 1);
    noise[0] = Math.sqrt(12) * (random.nextDouble() - 0.5);
    double high = noise[CENTRE];
    for (int i = 0; i < TAPS; i++) {
      high -= lowPass[i] * noise[i];
    }
    return high;
  }
}
