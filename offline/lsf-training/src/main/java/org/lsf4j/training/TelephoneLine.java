package org.lsf4j.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.lsf4j.core.internal.shared.G711;
import org.lsf4j.frontend.Biquad;

/** A made-up telephone line, drawn at random: a band of about 300 to 3400 Hz, and then G.711. */
final class TelephoneLine {
  /** Audio at a higher rate than this has not been down such a line. */
  static final int RATE = 8000;

  /** For each 16-bit sample from the lowest up, the nearest that the law has. */
  private static final short[] MU_LAW = nearest(code -> G711.expandMuLaw((byte) code));

  private static final short[] A_LAW = nearest(code -> G711.expandALaw((byte) code));

  private final List<Biquad> filters = new ArrayList<>();
  private final double gain;
  private final short[] law;

  TelephoneLine(Random random) {
    double low = random.nextDouble(180, 330);
    double high = random.nextDouble(3300, 3700);
    // From the gentle filters of a handset to the steep ones of a resampler.
    int sections = 1 << random.nextInt(4);
    for (int section = 0; section < sections; section++) {
      double butterworthQ = 0.5 / StrictMath.sin(Math.PI * (2 * section + 1) / (4 * sections));
      filters.add(Biquad.equalizer(RATE, low, butterworthQ, 0, 0, 1));
      filters.add(Biquad.equalizer(RATE, high, butterworthQ, 1, 0, 0));
    }
    gain = StrictMath.pow(10, random.nextDouble(-10, 3) / 20);
    law = random.nextInt(3) == 0 ? A_LAW : MU_LAW;
  }

  private static short[] nearest(IntUnaryOperator expand) {
    int[] levels = IntStream.range(0, 256).map(expand).sorted().distinct().toArray();
    short[] table = new short[1 << Short.SIZE];
    for (int i = 0; i < levels.length; i++) {
      int from = i == 0 ? Short.MIN_VALUE : (levels[i - 1] + levels[i]) / 2;
      Arrays.fill(table, from - Short.MIN_VALUE, table.length, (short) levels[i]);
    }
    return table;
  }

  /** The two arrays may be one. */
  void send(float[] in, int count, float[] out) {
    Biquad[] cascade = filters.toArray(Biquad[]::new);
    for (int i = 0; i < count; i++) {
      double x = gain * in[i];
      for (Biquad filter : cascade) {
        x = filter.next(x);
      }
      out[i] = law[Math.max(0, Math.min(law.length - 1, (int) (32768 * x + 32768.5)))] / 32768f;
    }
  }
}
