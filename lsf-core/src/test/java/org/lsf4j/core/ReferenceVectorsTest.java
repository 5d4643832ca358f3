package org.lsf4j.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.testvectors.Json;
import org.lsf4j.testvectors.TestData;

class ReferenceVectorsTest {
  @Test
  void exactMeetsEveryRow() {
    List<Json> rows = TestData.referenceFilters();
    assertThat(rows).hasSize(383);
    for (Json row : rows) {
      double[] a = row.get("a").numbers();
      double[] lsf = new double[a.length - 1];
      LsfStatus status = LsfSolver.exact(lsf.length).solve(a, lsf);
      assertThat(status.name()).isEqualTo(row.get("status").text());
      assertThat(LsfSolver.realtime(lsf.length).solve(a, lsf.clone())).isEqualTo(status);
      if (status == LsfStatus.OK) {
        assertThat(lsf)
            .containsExactly(row.get("lsf").numbers(), within(row.get("tolerance").number()));
      }
    }
  }

  @Test
  void baselinesAreRightOrSayThatTheyMissed() {
    for (Json row : TestData.referenceFilters()) {
      double[] a = row.get("a").numbers();
      double[] lsf = new double[a.length - 1];
      for (LsfSolver solver :
          List.of(LsfSolver.newton(lsf.length), LsfSolver.gridSearch(lsf.length, 2048, 40))) {
        LsfStatus status = solver.solve(a, lsf);
        if (status == LsfStatus.ROOTS_MISSED) {
          assertThat(row.get("kind").text()).doesNotStartWith("speech").isNotEqualTo("unstable");
          continue;
        }
        assertThat(status.name()).isEqualTo(row.get("status").text());
        if (status == LsfStatus.OK) {
          assertThat(lsf)
              .containsExactly(
                  row.get("lsf").numbers(), within(1e-9 + row.get("tolerance").number()));
        }
      }
    }
  }

  @Test
  void matlabsDocumentedExample() {
    assertThat(Solvers.exact(new double[] {1, 0.6149, 0.9899, 0, 0.0031, -0.0082}))
        .containsExactly(new double[] {0.7842, 1.5605, 1.8776, 1.8984, 2.3593}, within(5e-5));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 9, 10, 16, 65, 128})
  void theAllPassPhaseOfOnePoleGainsPiAtEachFrequency(int order) {
    double[] a = new double[order + 1];
    a[0] = 1;
    a[1] = -0.95;
    double[] lsf = Solvers.exact(a);
    for (int k = 0; k < order; k++) {
      double phase = Math.atan2(0.95 * Math.sin(lsf[k]), 1 - 0.95 * Math.cos(lsf[k]));
      assertThat((order + 1) * lsf[k] + 2 * phase).isCloseTo((k + 1) * Math.PI, within(1e-10));
    }
  }
}
