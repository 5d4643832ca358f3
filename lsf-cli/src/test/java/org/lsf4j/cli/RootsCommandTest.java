package org.lsf4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lsf4j.cli.option.RootMethod;

class RootsCommandTest {
  @ParameterizedTest
  @MethodSource("org.lsf4j.cli.option.RootMethod#all")
  void eachFamilyFindsZeros(RootMethod method) {
    // Palindromic and with real zeros, so that every method can take them: 1/2 and 2; -3, -1/3, 1/2
    // and 2; and 1/4 and 4 too.
    assertThat(Run.of("roots", 2, -5, 2, "--method", method).clean().numbers(0))
        .containsExactly(new double[] {0.5, 0, 2, 0}, within(1e-13));
    assertThat(Run.of("roots", 6, 5, -38, 5, 6, "--method", method).clean().numbers(0))
        .containsExactly(new double[] {-3, 0, -1 / 3.0, 0, 0.5, 0, 2, 0}, within(1e-12));
    Run sixth = Run.of("roots", 24, -82, -213, 686, -213, -82, 24, 0, "--method", method);
    assertThat(sixth.clean().numbers(0))
        .containsExactly(
            new double[] {-3, 0, -1 / 3.0, 0, 0, 0, 0.25, 0, 0.5, 0, 2, 0, 4, 0}, within(1e-11));
  }

  @Test
  void coefficientsComeFromAFileOrStandardInput(@TempDir Path folder) throws IOException {
    String expected = Run.of("roots", 1, -3.5, 2).clean().out();
    for (String text :
        List.of(
            "1 -3.5 2", "coefficient\r\n1\r\n-3.5\r\n2\r\n", "# p\n[1, -3.5,\n 2]", "1;-3,5;2")) {
      assertThat(Run.fed(text, "roots", "-").clean().out()).isEqualTo(expected);
      assertThat(Run.fed(text, "roots").clean().out()).isEqualTo(expected);
      assertThat(Run.of("roots", Files.writeString(folder.resolve("p.txt"), text)).clean().out())
          .isEqualTo(expected);
    }
    assertThat(Run.fed("1x\n2\n3", "roots", "-").err()).contains("line 1: '1x'");
    assertThat(Run.fed("1 2\n3 4", "roots", "-").err()).contains("one row or in one column");
    for (String damaged :
        List.of(
            "c\nn/a\n2\n3",
            "c\n\n2\n3",
            "1\n\n3",
            "#DIV/0!\n2\n3",
            "1\n(2.5)\n3",
            "about 1.0\n2\n3",
            "NaN\n2\n3")) {
      assertThat(Run.fed(damaged, "roots", "-").code()).as(damaged).isEqualTo(1);
    }
    assertThat(Run.of("roots").code()).isEqualTo(2);
    assertThat(Run.of("roots", 1, "1e-400").err()).contains("too small");
  }

  @Test
  void theRadiusCoversTheTrueZero() {
    double[] row = Run.of("roots", 3, -1, "--radius").clean().numbers(0);
    BigDecimal error =
        new BigDecimal(row[0])
            .subtract(BigDecimal.ONE.divide(BigDecimal.valueOf(3), MathContext.DECIMAL128));
    assertThat(row[2]).isBetween(error.abs().doubleValue(), 1e-16);
  }

  @Test
  void aRoughZeroGetsItsDigitsFromTheCheckAndSaysSo() {
    Run run = Run.of("roots", 1, -3, 3, -1, "--method", "simultaneous");
    assertThat(run.numbers(0)).containsExactly(1, 0, 1, 0, 1, 0);
    assertThat(run.err()).contains("3 of the zeros only roughly");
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
