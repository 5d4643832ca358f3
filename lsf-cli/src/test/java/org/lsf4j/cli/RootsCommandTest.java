package org.lsf4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lsf4j.cli.option.MethodName;

class RootsCommandTest {
  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"EXACT", "REALTIME", "QD", "NEWTON", "GRID"})
  void eachFamilyFindsZeros(MethodName method) {
    assertThat(Run.of("roots", 2, -5, 2, "--method", method).clean().numbers(0))
        .containsExactly(new double[] {0.5, 0, 2, 0}, within(1e-13));
  }

  @Test
  void theDefaultCopesWithLeadingZerosTheOriginAndMultipleZeros() {
    assertThat(Run.of("roots", 0, 0, 1, -3, 3, -1, 0).clean().numbers(0))
        .containsExactly(new double[] {0, 0, 1, 0, 1, 0, 1, 0}, within(1e-12));
  }

  @Test
  void theDefaultCopesWithTheHighestDegree() {
    Object[] args = new Object[130];
    Arrays.fill(args, 1);
    args[0] = "roots";
    double[] zeros = Run.of(args).clean().numbers(0);
    assertThat(zeros).hasSize(256);
    for (int k = 0; k < 128; k++) {
      assertThat(zeros[2 * k]).isCloseTo(Math.cos(2 * Math.PI * (64 - k / 2) / 129), within(1e-13));
    }
  }

  @Test
  void zerosNotFoundAreReported() {
    Run run = Run.of("roots", 1, -1, 1, -1, "--method", "knot-insertion");
    assertThat(run.numbers(0)).containsExactly(new double[] {1, 0}, within(1e-13));
    assertThat(run.err()).contains("2 of its 3 zeros were not found");
    assertThat(run.code()).isEqualTo(1);
  }

  @Test
  void badCoefficientsAreRefused() {
    assertThat(Run.of("roots", 1, "NaN").code()).isEqualTo(2);
    assertThat(Run.of("roots", 1, 2, "--method", "qd").err()).contains("hasan");
    assertThat(Run.of("roots", 0, 0).err()).contains("every coefficient is 0");
  }
}
