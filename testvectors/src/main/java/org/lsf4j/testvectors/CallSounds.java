package org.lsf4j.testvectors;

import java.util.ArrayList;
import java.util.List;

/** The steady sounds of a call, a second of each. */
public final class CallSounds {
  private CallSounds() {}

  /** Returns silence, hum, a dialling tone, single tones across the band, and the 16 DTMF keys. */
  public static List<short[]> all(int rate) {
    List<short[]> sounds =
        new ArrayList<>(
            List.of(
                sines(rate), sines(rate, 60), sines(rate, 50, 100, 150), sines(rate, 350, 440)));
    for (int hz = 125; hz < rate / 2; hz += rate / 45) {
      sounds.add(sines(rate, hz));
    }
    for (int row : new int[] {697, 770, 852, 941}) {
      for (int column : new int[] {1209, 1336, 1477, 1633}) {
        sounds.add(sines(rate, row, column));
      }
    }
    return sounds;
  }

  private static short[] sines(int rate, int... frequencies) {
    short[] pcm = new short[rate];
    for (int i = 0; i < rate; i++) {
      double sum = 0;
      for (int hz : frequencies) {
        sum += StrictMath.sin(2 * Math.PI * hz * i / rate);
      }
      pcm[i] = (short) Math.round(4000 * sum);
    }
    return pcm;
  }
}
