package org.lsf4j.frontend.audio.internal.pcm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The taps of a Kaiser-windowed sinc for one ratio of rates. Tables are shared between threads. */
final class SincTable {
  /** These give 85 dB of rejection over the last tenth of the lower rate's band. */
  private static final double ZERO_CROSSINGS = 56;

  private static final double KAISER_BETA = 8.6;
  private static final double CUTOFF = 0.95;

  /** Phases per sample of the lower rate. Between them, interpolation errs by under -100 dB. */
  private static final int MAX_PHASES = 512;

  /** A table takes up to a megabyte, and a corpus seldom has more rates than this. */
  private static final int MOST_KEPT = 12;

  private static final Map<List<Integer>, SincTable> KEPT = new HashMap<>();

  /** Half the taps of a phase. */
  final int half;

  final float[][] phases;

  private SincTable(int from, int to) {
    double scale = Math.min(1, (double) to / from);
    half = 2 * (int) Math.ceil(ZERO_CROSSINGS / scale / 2);
    int count = Math.min(to, (int) Math.ceil(MAX_PHASES * scale));
    phases = new float[count + 1][2 * half];
    for (int phase = 0; phase <= count; phase++) {
      for (int tap = 0; tap < 2 * half; tap++) {
        phases[phase][tap] =
            (float) kernel(tap + 1 - half - (double) phase / count, CUTOFF * scale);
      }
    }
  }

  /** Takes a ratio in lowest terms. */
  static synchronized SincTable of(int from, int to) {
    List<Integer> ratio = List.of(from, to);
    if (KEPT.size() == MOST_KEPT && !KEPT.containsKey(ratio)) {
      KEPT.clear();
    }
    return KEPT.computeIfAbsent(ratio, key -> new SincTable(from, to));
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
}
