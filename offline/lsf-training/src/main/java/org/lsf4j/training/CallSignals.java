package org.lsf4j.training;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** What a call carries besides speech: keys, tones, hum and silence. */
final class CallSignals {
  private static final double[] DTMF_ROWS = {697, 770, 852, 941};
  private static final double[] DTMF_COLUMNS = {1209, 1336, 1477, 1633};

  /**
   * Dialling, ringing and busy tones, a test tone, and a fax's calling and answering tones, in Hz.
   */
  private static final double[][] TONES = {
    {350, 440}, {440, 480}, {480, 620}, {400, 450}, {425}, {1004}, {1100}, {2100}
  };

  private static final int HUM_HARMONICS = 7;

  private CallSignals() {}

  /** Writes one signal, drawn at random, after a moment of silence. */
  static void make(Random random, int rate, float[] out, int count) {
    Arrays.fill(out, 0, count, 0);
    int onset = random.nextInt(count / 4 + 1);
    double level = StrictMath.pow(10, random.nextDouble(-36, -10) / 20);
    for (double hz : frequencies(random, rate)) {
      double amplitude = level * random.nextDouble(0.6, 1);
      for (int i = onset; i < count && hz < rate / 2.0; i++) {
        out[i] += (float) (amplitude * StrictMath.sin(2 * Math.PI * hz * (i - onset) / rate));
      }
    }
  }

  private static double[] frequencies(Random random, int rate) {
    double mains = random.nextBoolean() ? 50 : 60;
    return switch (random.nextInt(10)) {
      case 0 -> new double[0];
      case 1 ->
          IntStream.rangeClosed(1, 1 + random.nextInt(HUM_HARMONICS))
              .mapToDouble(n -> n * mains)
              .toArray();
      case 2, 3 -> TONES[random.nextInt(TONES.length)];
      case 4, 5 -> new double[] {random.nextDouble(0.02, 0.45) * rate};
      default -> new double[] {DTMF_ROWS[random.nextInt(4)], DTMF_COLUMNS[random.nextInt(4)]};
    };
  }
}
