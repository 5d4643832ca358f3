package org.lsf4j.core.internal.shared;

import java.util.Random;

/**
 * A made-up sound for warming up. HotSpot compiles only the branches that it has seen taken, and
 * starts again when it meets another, so this has all that a call brings: resonant noise of many
 * colours and levels, tones, clipping and silence.
 */
public final class PracticeSound {
  /** The hops in the sound. */
  public static final int HOPS = 256;

  private static final int HOPS_IN_SYLLABLE = 4;

  private PracticeSound() {}

  /** Returns {@link #HOPS} times {@code hop} samples. */
  public static short[] make(int hop) {
    Random random = new Random(0);
    short[] pcm = new short[HOPS * hop];
    int length = HOPS_IN_SYLLABLE * hop;
    for (int syllable = 0; syllable < HOPS / HOPS_IN_SYLLABLE; syllable++) {
      if (syllable % 16 == 15) {
        continue;
      }
      boolean tones = syllable % 8 == 3;
      for (int resonance = 0; resonance < (tones ? 1 + syllable / 8 % 2 : 4); resonance++) {
        double radius = tones ? 1 : 0.8 + 0.195 * random.nextDouble();
        double feedback = 2 * radius * StrictMath.cos(Math.PI * random.nextDouble());
        double level = StrictMath.pow(3000, random.nextDouble());
        double last = tones ? 3000 : 0;
        double older = 0;
        for (int i = syllable * length; i < (syllable + 1) * length; i++) {
          double next = feedback * last - radius * radius * older;
          older = last;
          last = next + (tones ? 0 : level * (random.nextDouble() - 0.5));
          pcm[i] = (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, pcm[i] + last));
        }
      }
    }
    return pcm;
  }
}
