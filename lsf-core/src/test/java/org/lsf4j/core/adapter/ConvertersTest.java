package org.lsf4j.core.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.testvectors.Allocation;
import org.lsf4j.testvectors.Filters;
import org.lsf4j.testvectors.Oracle;
import org.lsf4j.testvectors.Recording;

class ConvertersTest {
  private final SilkConverter silk = new SilkConverter();
  private final SpeexConverter speex = new SpeexConverter();

  private static int[] q16(double[] a) {
    return IntStream.range(1, 21)
        .map(k -> k < a.length ? (int) Math.round(-65536 * a[k]) : 99)
        .toArray();
  }

  @Test
  void silkAlwaysGetsAscendingValuesAndHearsOfWidening() {
    Random random = new Random(1);
    for (int trial = 0; trial < 3000; trial++) {
      int order = trial % 2 == 0 ? 1 + random.nextInt(16) : 10 + 6 * random.nextInt(2);
      int[] input = trial % 10 < 2 ? random.ints(20).toArray() : q16(Filters.any(random, order));
      int[] copy = input.clone();
      short[] nlsf = new short[18];
      double[] a =
          IntStream.rangeClosed(0, order)
              .mapToDouble(k -> k == 0 ? 1 : input[k - 1] / -65536.0)
              .toArray();
      assertThat(silk.a2nlsf(nlsf, input, order)).isEqualTo(!Oracle.isStable(a));
      assertThat(input).isEqualTo(copy);
      assertThat(Arrays.copyOf(nlsf, order)).isSorted().doesNotHaveDuplicates();
      assertThat(nlsf[0]).isPositive();
      assertThat(Arrays.copyOfRange(nlsf, order, 18)).containsOnly(0);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 8, 10, 16})
  void bothFindTheLsfsOfSpeech(int order) {
    LsfSolver exact = LsfSolver.exact(order);
    double[] lsf = new double[order];
    short[] nlsf = new short[16];
    float[] cosines = new float[16];
    for (double[] a : Recording.ITALIAN.filters(order, 4000)) {
      float[] narrow = Filters.narrow(a);
      exact.solve(Filters.widen(narrow), lsf);
      assertThat(speex.lpc2lsp(Arrays.copyOf(narrow, 20), order, cosines)).isEqualTo(order);
      assertThat(silk.a2nlsf(nlsf, q16(a), order)).isFalse();
      for (int k = 0; k < order; k++) {
        assertThat((double) cosines[k]).isCloseTo(Math.cos(lsf[k]), within(3.1e-8));
        assertThat((double) nlsf[k]).isCloseTo(lsf[k] * 32768 / Math.PI, within(53.0));
      }
    }
  }

  @Test
  void speexHearsOfAnUnstableFilterAndMisuseThrows() {
    float[] cosines = {7, 7};
    assertThat(speex.lpc2lsp(new float[] {1, 0, 2}, 2, cosines)).isZero();
    assertThat(cosines).containsOnly(7);
    assertThatIllegalArgumentException().isThrownBy(() -> speex.lpc2lsp(new float[3], 3, cosines));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> silk.a2nlsf(new short[9], new int[16], 10));
  }

  @Test
  void theFirstCallAtAnyOrderAllocatesNothing() {
    int[] unstable = q16(new double[] {1, -3, 1});
    float[] a = Filters.narrow(Filters.withRepeatedPole(16, 0.01));
    short[] nlsf = new short[16];
    float[] cosines = new float[16];
    Iterator<SilkConverter> silks =
        Stream.generate(SilkConverter::new).limit(5).toList().iterator();
    Iterator<SpeexConverter> speexes =
        Stream.generate(SpeexConverter::new).limit(5).toList().iterator();
    Runnable work =
        () -> {
          SilkConverter newSilk = silks.next();
          SpeexConverter newSpeex = speexes.next();
          for (int order = 1; order <= 16; order++) {
            newSilk.a2nlsf(nlsf, unstable, order);
            newSpeex.lpc2lsp(a, order, cosines);
          }
        };
    assertThat(Allocation.bytesWhenWarm(work)).isZero();
  }
}
