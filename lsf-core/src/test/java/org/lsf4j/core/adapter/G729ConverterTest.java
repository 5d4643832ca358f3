package org.lsf4j.core.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.testvectors.Allocation;
import org.lsf4j.testvectors.ExactStability;
import org.lsf4j.testvectors.Recording;

class G729ConverterTest {
  private final G729Converter converter = new G729Converter();
  private final short[] lsp = new short[10];
  private final short[] old = {30000, 26000, 21000, 15000, 8000, 0, -8000, -15000, -21000, -26000};

  @Test
  void theFlatFilterGivesEvenlySpacedAngles() {
    short[] a = Arrays.copyOf(new short[] {4096}, 11);
    assertThat(Allocation.bytesOnFirstUse(G729Converter::new, fresh -> fresh.azLsp(a, lsp, old)))
        .isZero();
    for (int k = 0; k < 10; k++) {
      assertThat((long) lsp[k]).isEqualTo(Math.round(32768 * Math.cos((k + 1) * Math.PI / 11)));
    }
    assertThatIllegalArgumentException().isThrownBy(() -> converter.azLsp(new short[11], lsp, old));
  }

  @Test
  void aStableFilterGivesFallingCosinesAndAnyOtherTheLastGoodFrame() {
    Random random = new Random(0);
    List<double[]> filters = new ArrayList<>(Recording.ITALIAN.filters(10, 160));
    for (int i = 0; i < 1000; i++) {
      double size = Math.pow(2, -random.nextInt(8));
      filters.add(random.doubles(11, -8 * size, 7.9 * size).toArray());
    }
    // Its first two LSFs lie closer than Q15 can tell.
    filters.add(new double[] {1, -8190 / 4096.0, 4095 / 4096.0, 0, 0, 0, 0, 0, 0, 0, 0});
    int stable = 0;
    for (double[] filter : filters) {
      short[] a = new short[11];
      for (int k = 0; k <= 10; k++) {
        a[k] = (short) (k == 0 ? 4096 : Math.round(4096 * filter[k]));
        filter[k] = a[k] / 4096.0;
      }
      assertThat(converter.azLsp(a, lsp, old)).isEqualTo(ExactStability.isStable(filter));
      if (!ExactStability.isStable(filter)) {
        assertThat(lsp).isEqualTo(old);
        continue;
      }
      stable++;
      double[] lsf = new double[10];
      LsfSolver.exact(10).solve(filter, lsf);
      for (int k = 0; k < 10; k++) {
        assertThat((double) lsp[k])
            .isCloseTo(32768 * Math.cos(lsf[k]), within(1.5))
            .isLessThan(k == 0 ? 32768 : lsp[k - 1]);
      }
    }
    assertThat(stable).isBetween(400, filters.size() - 400);
  }
}
