package org.lsf4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.testvectors.Json;
import org.lsf4j.testvectors.TestData;

/** One command's output in the next. */
class DescribedTablesTest {
  @TempDir Path folder;
  private Path speech;

  @BeforeEach
  void copyARecording() throws IOException {
    speech = TestData.copy("user-files/clean.wav", folder);
  }

  private Path analyze(String name, Object... flags) {
    Path table = folder.resolve(name);
    Run.of(Stream.concat(Stream.of("analyze", speech, "-o", table), Stream.of(flags)).toArray())
        .clean();
    return table;
  }

  private static double rms(float[] samples, int from, int to) {
    return Math.sqrt(
        IntStream.range(from, to)
            .mapToDouble(i -> samples[i] * (double) samples[i])
            .average()
            .orElseThrow());
  }

  @ParameterizedTest
  @CsvSource({"cycles,t.csv", "hz,t.csv", "cos,t.csv", "cycles,t.npy"})
  void anyUnitGivesTheRecordingBack(String unit, String name) throws Exception {
    Path residual = folder.resolve("r.wav");
    Path table = analyze(name, "--unit", unit, "--residual", residual, "--pre-emphasis", 0.95);
    Run.of("synthesize", table, residual, folder.resolve("back.wav")).clean();
    assertThat(Wavs.read(folder.resolve("back.wav")))
        .containsExactly(Wavs.samples(speech), within(1e-5f));
    Run compared =
        Run.of("compare", analyze("rad.csv", "--pre-emphasis", 0.95), table, "--json", "-");
    assertThat(Json.parse(compared.clean().out()).get("meanDb").number()).isLessThan(1e-9);
    Run contradicted =
        Run.of("synthesize", table, residual, folder.resolve("no.wav"), "--unit", "rad");
    assertThat(contradicted.code()).isEqualTo(2);
    assertThat(contradicted.err()).contains("--unit rad", name + ".lsf.json", unit);
  }

  @Test
  void aPipedTableThatCannotBeRadiansNeedsItsUnit() throws IOException {
    byte[] cycles = Files.readAllBytes(analyze("t.csv", "--unit", "cycles"));
    Run refused = Run.fed(cycles, "synthesize", "-", speech, folder.resolve("a.wav"));
    assertThat(refused.code()).isEqualTo(1);
    assertThat(refused.err()).contains("--unit", "cycles");
    assertThat(folder.resolve("a.wav")).doesNotExist();
    assertThat(
            Run.fed(cycles, "synthesize", "-", speech, folder.resolve("a.wav"), "--unit", "cycles")
                .code())
        .isZero();
  }

  @Test
  void anExcitationAtAnotherRateIsRefused() throws IOException {
    Path wide = Wavs.write(folder.resolve("wide.wav"), new float[48000], 16000);
    Run run = Run.of("synthesize", analyze("t.csv"), wide, folder.resolve("a.wav"));
    assertThat(run.code()).isNotZero();
    assertThat(run.err()).contains("8000", "16000");
  }

  @Test
  void theGainOfAnArrayIsNoLsf() {
    assertThat(Run.of("convert", analyze("g.npy", "--gain-first"), "--to", "lpc").clean().out())
        .isEqualTo(Run.of("convert", analyze("plain.npy"), "--to", "lpc").clean().out())
        .contains("a10")
        .doesNotContain("a11");
  }

  @Test
  void aChangedTableLosesItsDescriptionAndALaterVersionIsRefused() throws IOException {
    Path table = analyze("t.csv");
    Path description = folder.resolve("t.csv.lsf.json");
    Files.write(table, Files.readAllLines(table).subList(0, 50));
    Run changed = Run.of("convert", table, "--to", "lpc");
    assertThat(changed.code()).isZero();
    assertThat(changed.err()).contains("has changed since");
    Files.writeString(
        description,
        Files.readString(description).replaceFirst("\"version\" : 1", "\"version\" : 2"));
    assertThat(Run.of("convert", table, "--to", "lpc").err()).contains("version 2");
  }

  @Test
  void aCodebookCanBeHeardAndNoOtherDecodesItsCodes() throws Exception {
    Path residual = folder.resolve("r.wav");
    Path codes = folder.resolve("codes.csv");
    Run.of(
            "quantize",
            analyze("t.csv", "--hop-ms", 20, "--residual", residual),
            "--codebook",
            "narrowband",
            "-o",
            codes)
        .clean();
    Run.of("synthesize", codes, residual, folder.resolve("a.wav")).clean();
    float[] original = Wavs.samples(speech);
    float[] error = Wavs.read(folder.resolve("a.wav"));
    IntStream.range(0, error.length).forEach(i -> error[i] -= original[i]);
    assertThat(rms(error, 0, error.length) / rms(original, 0, error.length)).isBetween(0.01, 0.5);
    for (Run run :
        List.of(
            Run.of("quantize", codes, "--decode", "--codebook", "narrowband-robust"),
            Run.fed(
                Files.readAllBytes(codes),
                "quantize",
                "-",
                "--decode",
                "--codebook",
                "narrowband-robust"))) {
      assertThat(run.code()).isEqualTo(1);
      assertThat(run.err()).contains("narrowband-robust");
      assertThat(run.out()).doesNotContain("OK");
    }
  }

  @Test
  void anotherHopThanTheCodebooksIsNamed() {
    assertThat(Run.of("quantize", analyze("t.npy"), "--codebook", "narrowband").err())
        .contains("10 ms", "expects 20");
    assertThat(
            Run.fed(Run.of("analyze", speech).bytes(), "quantize", "-", "--codebook", "narrowband")
                .err())
        .contains("expects 20");
  }

  @Test
  void missingRowsAreConcealedAndASpreadsheetsCodeIsReadUnlessRounded() {
    Object[] decode = {"quantize", "-", "--decode", "--codebook", "wideband"};
    Run gap = Run.fed("frame,code\n0,556894975318.00\n3,7\n", decode);
    assertThat(gap.code()).isZero();
    assertThat(gap.out()).contains("0,OK,556894975318,", "1,CONCEALED,", "2,CONCEALED,", "3,OK,7,");
    assertThat(gap.err()).contains("2 of 4");
    Run rounded = Run.fed("frame,code\n0,5.56895E+11\n", decode);
    assertThat(rounded.code()).isEqualTo(1);
    assertThat(rounded.err()).contains("rounded");
  }

  /**
   * Returns the median ratio of a file's level, over the middle 10 ms of each frame, to a level for
   * each frame.
   */
  private static double medianLevel(Path file, IntToDoubleFunction expected) throws Exception {
    float[] samples = Wavs.read(file);
    return IntStream.range(0, 290)
        .mapToDouble(n -> rms(samples, 80 * n + 80, 80 * n + 160) / expected.applyAsDouble(n))
        .sorted()
        .toArray()[145];
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.95})
  void theResidualAndATableAloneHaveTheirLevels(double preEmphasis) throws Exception {
    Path residual = folder.resolve("r.wav");
    Path table = analyze("t.csv", "--pre-emphasis", preEmphasis, "--residual", residual);
    double[] rows = Run.of("analyze", speech, "--pre-emphasis", preEmphasis).numbers(2);
    assertThat(medianLevel(residual, n -> rows[11 * n])).isCloseTo(1, within(0.1));
    float[] original = Wavs.samples(speech);
    for (String excitation : List.of("noise", "pulses")) {
      Run.of("synthesize", table, excitation, folder.resolve("a.wav")).clean();
      assertThat(
              medianLevel(folder.resolve("a.wav"), n -> rms(original, 80 * n + 80, 80 * n + 160)))
          .isBetween(0.7, 1.4);
    }
  }
}
