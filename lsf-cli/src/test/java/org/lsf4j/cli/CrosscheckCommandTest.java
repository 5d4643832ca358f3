package org.lsf4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lsf4j.cli.command.CrosscheckCommand;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.option.MethodName;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.testvectors.TestData;
import picocli.CommandLine;

class CrosscheckCommandTest {
  private static final String TABLE =
      "1,0.6149,0.9899,0,0.0031,-0.0082\n1,-0.9,0.2,0,0,0.1\n1,0,0,0,0,2\n";

  @Test
  void audioAndTablesAreToldApartByContent() {
    Run audio = Run.fed(TestData.bytes("audio-forms/clean.wav"), "crosscheck", "-").clean();
    assertThat(audio.out()).contains("Frames: 98.");
    for (MethodName method : MethodName.FAMILIES) {
      assertThat(audio.out()).containsPattern(method + " +\\d\\.\\de-1\\d +1.0e-09 +0 +0 ");
    }
    assertThat(
            Run.fed(
                    ("\ufeff" + TABLE).getBytes(java.nio.charset.StandardCharsets.UTF_16LE),
                    "crosscheck",
                    "-")
                .clean()
                .out())
        .contains("Frames: 3.", "status alone: 1.", "newton", "grid");
  }

  @Test
  void aWrongSolverIsCaughtAndItsFrameNamed() {
    LsfSolver exact = LsfSolver.exact(5);
    LsfSolver wrong =
        new LsfSolver() {
          @Override
          public int order() {
            return 5;
          }

          @Override
          public LsfStatus solve(double[] a, double[] lsf) {
            LsfStatus status = exact.solve(a, lsf);
            lsf[2] += a[1] < 0 ? 1e-8 : 0;
            return status;
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            new ByteArrayInputStream(TABLE.getBytes(UTF_8)),
            OutputStream.nullOutputStream(),
            new PrintStream(err, true, UTF_8));
    CrosscheckCommand command =
        new CrosscheckCommand(
            console,
            (method, order) -> method.name().equals("lehmer") ? wrong : method.solver(order));
    assertThat(new CommandLine(command).execute("-")).isEqualTo(1);
    assertThat(err.toString(UTF_8))
        .contains("frame 1, line 2: lehmer is 1.0E-8 rad from exact")
        .hasLineCount(1);
  }

  @Test
  void anInputWithNothingToCheckDoesNotPass() {
    assertThat(Run.fed("", "crosscheck", "-").code()).isEqualTo(1);
    assertThat(Run.fed(TABLE + "1,x,0,0,0,0\n", "crosscheck", "-").err()).contains("line 4");
  }

  @ParameterizedTest
  @MethodSource("org.lsf4j.cli.option.MethodName#all")
  void everyMethodConverts(MethodName method) {
    assertThat(
            Run.fed(TABLE.lines().findFirst().orElseThrow(), "convert", "-", "--method", method)
                .clean()
                .numbers(2))
        .containsExactly(
            new double[] {0.7842, 1.5605, 1.8776, 1.8984, 2.3593},
            within(
                method.equals(MethodName.QD)
                    ? 0.1
                    : method.equals(MethodName.REALTIME) ? 1e-3 : 1e-4));
  }
}
