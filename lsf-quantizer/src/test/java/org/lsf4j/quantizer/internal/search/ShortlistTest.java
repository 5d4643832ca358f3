package org.lsf4j.quantizer.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShortlistTest {
  @Test
  void itKeepsWhatSortingWould() {
    Random random = new Random(0);
    SearchKernels kernels = new PlainKernels();
    Shortlist best = new Shortlist(24, 256);
    for (int trial = 0; trial < 2000; trial++) {
      int length = 1 << random.nextInt(9);
      int wanted = 1 + random.nextInt(24);
      // Small whole numbers lose nothing in a key, and often tie.
      float[] costs = new float[length * (1 + random.nextInt(12))];
      for (int i = 0; i < costs.length; i++) {
        costs[i] = random.nextInt(200);
      }
      best.clear(wanted, costs.length);
      for (int at = 0; at < costs.length; at += length) {
        best.offer(kernels, Arrays.copyOfRange(costs, at, at + length), length);
      }
      assertThat(IntStream.range(0, best.select(kernels)).mapToObj(best::item).toList())
          .isEqualTo(
              IntStream.range(0, costs.length)
                  .boxed()
                  .sorted(Comparator.comparing(i -> costs[i]))
                  .limit(wanted)
                  .toList());
    }
  }
}
