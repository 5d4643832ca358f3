package org.lsf4j.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.lsf4j.testvectors.Json;
import org.lsf4j.testvectors.TestData;

class LsfToLpcTest {
  @Test
  void evenlySpacedFrequenciesGiveTheFlatFilterAtEveryOrder() {
    for (int order = 1; order <= LsfSolver.MAX_ORDER; order++) {
      double[] lsf = new double[order];
      Lsf.flat(lsf);
      double[] a = new double[order + 1];
      assertThat(new LsfToLpc(order).convert(lsf, a)).isEqualTo(LsfStatus.OK);
      double[] flat = new double[order + 1];
      flat[0] = 1;
      assertThat(a).containsExactly(flat, within(1e-12));
    }
  }

  @Test
  void theReferenceFrequenciesGiveTheirFilters() {
    for (Json row : TestData.referenceFilters()) {
      if (row.get("status").text().equals("OK")) {
        double[] expected = row.get("a").numbers();
        double[] a = new double[expected.length];
        new LsfToLpc(a.length - 1).convert(row.get("lsf").numbers(), a);
        double size = Arrays.stream(expected).map(Math::abs).sum();
        assertThat(a).containsExactly(expected, within(1e-12 * size));
      }
    }
  }

  @Test
  void frequenciesOutOfOrderOrRangeGiveNoFilter() {
    LsfToLpc converter = new LsfToLpc(2);
    float[] a = new float[3];
    for (float[] lsf : new float[][] {{0, 0}, {2, 1}, {1, 1}, {1, 3.2f}, {-1, 1}}) {
      assertThat(converter.convert(lsf, a)).isEqualTo(LsfStatus.UNSTABLE);
    }
    assertThat(converter.convert(new float[] {1, Float.NaN}, a)).isEqualTo(LsfStatus.NOT_FINITE);
    assertThat(a).containsOnly(0);
  }
}
