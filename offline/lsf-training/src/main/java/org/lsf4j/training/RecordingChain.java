package org.lsf4j.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.lsf4j.frontend.Biquad;

/**
 * A made-up microphone, room and speaker, drawn at random. A codebook trained on clean studio
 * voices alone does badly on any other recording.
 */
final class RecordingChain {
  private static final int ECHOES = 24;

  private final Random random;

  /** The filters are designed at this rate, so at another their frequencies scale with it. */
  private static final int DESIGN_RATE = 8000;

  private final List<Biquad> filters = new ArrayList<>();
  private final Biquad noiseColour;
  private final double noiseLevel;
  private final double warp;

  /** One period of it. */
  private final float[] hum;

  private final int[] echoDelays;
  private final double[] echoGains;

  /**
   * Frequencies are given as for 8 kHz. Those that follow the top of the band are scaled to the
   * rate.
   */
  RecordingChain(long seed, int rate) {
    double fixed = Math.min(1, 8000.0 / rate);
    random = new Random(seed);
    double tilt = decibels(-14, 14);
    filters.add(
        Biquad.equalizer(
            DESIGN_RATE, uniform(400 * fixed, 2000), 0.5, 1 / Math.sqrt(tilt), 1, Math.sqrt(tilt)));
    for (int i = 0; i < 3; i++) {
      filters.add(
          Biquad.equalizer(
              DESIGN_RATE, uniform(200 * fixed, 3900), uniform(0.7, 3), 1, decibels(-8, 8), 1));
    }
    if (random.nextInt(3) == 0) {
      // A microphone close to the mouth.
      filters.add(
          Biquad.equalizer(DESIGN_RATE, fixed * uniform(100, 300), 0.7, decibels(4, 18), 1, 1));
    }
    if (random.nextInt(12) == 0) {
      // A small horn or loudspeaker.
      filters.add(
          Biquad.equalizer(
              DESIGN_RATE, uniform(400 * fixed, 2500), uniform(0.7, 2), 0.03, 2, 0.03));
    }
    for (int i = random.nextInt(-2, 3); i > 0; i--) {
      filters.add(Biquad.highPass(DESIGN_RATE, fixed * uniform(40, 330)));
    }
    for (int i = random.nextInt(-2, 3); i > 0; i--) {
      filters.add(Biquad.lowPass(DESIGN_RATE, uniform(3200, 3900)));
    }
    noiseColour =
        Biquad.equalizer(
            DESIGN_RATE, uniform(100 * fixed, 1500), 0.5, decibels(0, 18), 1, decibels(-12, 0));
    noiseLevel = decibels(-85, -42);
    warp = uniform(-0.1, 0.1);
    hum = new float[rate / random.nextInt(45, 130)];
    double humLevel = random.nextInt(5) == 0 ? decibels(-60, -35) : 0;
    for (int i = 0; i < hum.length; i++) {
      hum[i] = (float) (humLevel * StrictMath.sin(2 * Math.PI * i / hum.length));
    }
    echoDelays = random.ints(random.nextInt(3) == 0 ? ECHOES : 0, 1, rate / 8).toArray();
    double echoLevel = decibels(-22, -8);
    echoGains =
        Arrays.stream(echoDelays)
            .mapToDouble(delay -> echoLevel * uniform(-1, 1) * StrictMath.exp(-15.0 * delay / rate))
            .toArray();
  }

  private double uniform(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  private double decibels(double low, double high) {
    return StrictMath.pow(10, uniform(low, high) / 20);
  }

  void record(float[] in, int count, float[] out) {
    for (int i = 0; i < count; i++) {
      double x = in[i];
      for (int e = 0; e < echoDelays.length; e++) {
        x += i < echoDelays[e] ? 0 : echoGains[e] * in[i - echoDelays[e]];
      }
      for (Biquad filter : filters) {
        x = filter.next(x);
      }
      out[i] = (float) (x + hum[i % hum.length] + noiseLevel * noiseColour.next(uniform(-1, 1)));
    }
  }

  /**
   * Moves the formants up or down by as much as a fifth times the share, as a shorter or longer
   * vocal tract would.
   */
  void changeSpeaker(double[] lsf, double share) {
    for (int k = 0; k < lsf.length; k++) {
      lsf[k] += share * warp * lsf[k] * (Math.PI - lsf[k]) * 2 / Math.PI;
    }
  }
}
