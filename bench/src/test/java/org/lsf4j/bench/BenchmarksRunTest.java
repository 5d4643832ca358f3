package org.lsf4j.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.bench.input.Speech;
import org.lsf4j.bench.suite.VectorsSuite;
import org.lsf4j.bench.workload.Accuracy;
import org.lsf4j.quantizer.LsfCodebook;
import org.lsf4j.testvectors.Machine;
import org.lsf4j.testvectors.Recording;
import org.lsf4j.testvectors.TestData;

/** Checks that the benchmarks run and measure the right thing. It judges no timing. */
@Tag("long")
class BenchmarksRunTest {
  @TempDir Path folder;

  private static String run(String... args) {
    StringWriter text = new StringWriter();
    assertThat(Bench.run(new PrintWriter(text, true), args)).isZero();
    return text.toString();
  }

  @Test
  @EnabledIf(Machine.HAS_FONTS)
  void theJmhSuitesPrintTheirRows() {
    assertThat(run("throughput", "--forks=0", "--millis=1", "--only=10:(Conc|real|knot|lsf|pcm).*"))
        .containsPattern("realtime batch float \\| [\\d.,]+ \\| [\\d.,]+ \\|");
    assertThat(run("orders", "--forks=0", "--millis=1", "--only=17:exact"))
        .containsPattern("17 \\|  \\| \\d");
    Path png = folder.resolve("tradeoff.png");
    run("tradeoff", png.toString(), "--forks=0", "--millis=1", "--only=10:(qd 1 4|grid 128 4)");
    assertThat(png).isNotEmptyFile();
  }

  @Test
  void theVocoderIsTimedAndScored() throws IOException {
    assertThat(run("codec", "--forks=0", "--millis=1", "--only=.*decode"))
        .containsPattern("decode \\| \\d");
    Path clip = TestData.copy("audio-forms/clean.wav", folder);
    assertThat(run("intelligibility", "--no-codec2", clip.toString()))
        .containsPattern("clean.wav \\| 1.0 \\| [89]\\d");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Concentus", "JSpeex", "pcm JSpeex", "pcm realtime"})
  void aContestantIsFedItsOwnConventions(String name) {
    Accuracy accuracy = Accuracy.of(name, 10);
    assertThat(accuracy.meanDistortion()).isLessThan(0.1);
    assertThat(accuracy.failures()).isLessThan(Speech.FRAMES / 50);
  }

  @Test
  @EnabledIf(Machine.HAS_FONTS)
  void theLatencySuiteReportsColdAndWarm() {
    Path png = folder.resolve("latency.png");
    assertThat(run("latency", png.toString(), "--solvers=exact worst", "--cold=20", "--warm=20"))
        .containsPattern("(?s)Warm.*\nexact worst +20 .*Cold.*\nexact worst +20 ");
    assertThat(png).isNotEmptyFile();
  }

  @Test
  void theSharesOfThePathsAreCounted() {
    assertThat(
            run(
                "paths",
                "--orders=10",
                "--forks=0",
                "--millis=1",
                "--only=10:exact (speech|worst)"))
        .containsPattern("exact speech \\|.*\\| 9\\d.\\d \\| \\d.\\d \\| 0.0 \\|")
        .containsPattern("exact worst \\|.*\\| 0.0 \\| 100 \\|");
  }

  @Test
  void twoBuildsAreTimedSideBySide() {
    assertThat(
            run(
                "against",
                folder.toString(),
                "--job=10:realtime columns float",
                "--forks=1",
                "--millis=1"))
        .containsPattern("columns float( \\| [\\d.,]+){3} \\|");
  }

  @Test
  @EnabledIf(Machine.HAS_FONTS)
  void codebooksAreScoredAndPlotted() throws IOException {
    Path speech = TestData.copy(Recording.ENGLISH.file(), folder.resolve("speech")).getParent();
    Path codebook = folder.resolve("wide.lsfc");
    try (OutputStream file = Files.newOutputStream(codebook)) {
      LsfCodebook.wideband().write(file);
    }
    assertThat(
            run(
                "quantizer",
                folder.resolve("bits.png").toString(),
                speech.toString(),
                codebook.toString()))
        .containsPattern("16, 40 \\| 354 \\| 0\\.[5-9]");
  }

  @Test
  void callsAndMemoryAreMeasured() {
    assertThat(
            run(
                "calls",
                "--streams=1,3",
                "--millis=1",
                "--forks=1",
                "--chains=narrowband-robust fast,SILK 10 2"))
        .containsPattern("fast \\| 3( \\| [\\d.,]+){5} \\| 0\\.\\d+ \\| 24")
        .containsPattern("SILK 10 2 \\| 3( \\| [\\d.,]+){4} \\| 1.00 \\| 1\\.\\d+ \\| 2\\d");
    assertThat(run("memory"))
        .containsPattern("realtime \\| \\d,\\d{3} \\| \\d,\\d{3} \\| \\d{3},\\d{3}");
  }

  /** SILK spends 15 to 35 bits on a frame, for 1 to 2 dB. */
  @Test
  void silksQuantiserIsScoredBesideOurs() throws IOException {
    assertThat(
            run("lines", TestData.copy("audio-forms/clean.wav", folder).toString(), "--only=none"))
        .containsPattern("SILK, order 10 \\| 16 survivors \\| [123]\\d.\\d \\|  \\| 1\\.")
        .containsPattern("narrowband-robust \\| fast \\| 24 \\|  \\| [01]\\.");
  }

  @Test
  void vectorInstructionsAreToldFromScalarOnes() {
    String packed = "c5fc58c1c4c17d59c1"; // vaddps ymm0, ymm0, ymm1; vmulpd ymm0, ymm0, ymm9
    String scalar = "c5fa58c1c4c17b59c1"; // vaddss, vmulsd
    assertThat(VectorsSuite.hasVectorArithmetic(packed)).isTrue();
    assertThat(VectorsSuite.hasVectorArithmetic(scalar.repeat(9))).isFalse();
  }
}
