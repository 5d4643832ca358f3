package org.lsf4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.testvectors.Json;
import org.lsf4j.testvectors.TestData;

/** Tables of other programs, which mean something else than they seem to. */
class ScaledTablesTest {
  @TempDir Path folder;

  private Path file(String name) throws IOException {
    return TestData.copy("user-files/" + (name.contains("/") ? name : "scales/" + name), folder);
  }

  private static Run run(String command, Path table, String flags) {
    return Run.of(
        Stream.concat(
                Stream.of(command, table),
                Stream.of(flags.split(" ", -1)).filter(flag -> !flag.isEmpty()))
            .toArray());
  }

  private static double mean(Run comparison) {
    return Json.parse(comparison.out()).get("meanDb").number();
  }

  @Test
  void everyCommandAsksForTheUnitOfLsfsFrom0To1() throws IOException {
    Path reference = file("nyquist1-ref.txt");
    Path test = file("nyquist1-test.txt");
    for (Run run :
        List.of(
            Run.of("compare", reference, test),
            run("convert", reference, "--to lpc"),
            run("quantize", reference, "--codebook narrowband"),
            run("crosscheck", reference, "--from lsf"),
            Run.of("train", reference, "-o", folder.resolve("c")),
            Run.of("synthesize", reference, "noise", folder.resolve("a.wav"), "--rate", 8000))) {
      assertThat(run.code()).isOne();
      assertThat(run.err()).contains("--unit", "nyquist");
    }
    assertThat(mean(Run.of("compare", reference, test, "--unit", "nyquist", "--json", "-").clean()))
        .isCloseTo(1.13, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({
    "nlsf-q15.txt, --unit q15",
    "lsp-q15.txt, --unit cos-q15",
    "gain-then-lsf.txt, --gain-first"
  })
  void lsfsInAnyScaleGiveTheSameFilters(String name, String flags) throws IOException {
    double[] filters =
        Stream.of(Files.readString(file("lpc-float.txt")).strip().split("\\s+"))
            .mapToDouble(Double::parseDouble)
            .toArray();
    assertThat(run("convert", file(name), "--to lpc " + flags).clean().numbers(2))
        .containsExactly(filters, within(2e-3));
  }

  @ParameterizedTest
  @CsvSource({"lpc-q12.txt, --scale 4096", "silk-q16.txt, --scale 65536 --negate --no-leading-one"})
  void filtersInFixedPointGiveTheSameLsfs(String name, String flags) throws IOException {
    assertThat(run("convert", file(name), flags).clean().numbers(2))
        .containsExactly(
            run("convert", file("lpc-float.txt"), "").clean().numbers(2), within(2e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "gain-then-lsf.txt, --gain-first",
    "matlab-columns.csv, transpose",
    "isf-no-header.txt, --from isf",
    "lpc-q12.txt, --scale",
    "silk-q16.txt, --scale",
    "nlsf-q15.txt, like q15",
    "lsp-q15.txt, like cos-q15"
  })
  void whatLooksLikeSomethingElseGetsAHint(String name, String hint) throws IOException {
    assertThat(Run.of("compare", file(name), file(name)).err()).contains(hint);
    assertThat(run("convert", file(name), "--to lpc").err()).contains(hint);
  }

  @Test
  void praatsOwnRateIsUsedAndCannotBeContradicted() throws IOException {
    Path filters = file("praat/10kHz.LPC");
    Path lsfs = file("praat/10kHz.LSF");
    assertThat(run("convert", filters, "--unit hz").clean().out())
        .isEqualTo(run("convert", filters, "--unit hz --rate 10000").clean().out());
    for (Run run :
        List.of(
            run("convert", filters, "--unit hz --rate 8000"),
            run("convert", lsfs, "--to lpc --rate 8000"),
            run("quantize", lsfs, "--codebook narrowband"),
            Run.of("compare", filters, lsfs, "--rate", 8000))) {
      assertThat(run.code()).isPositive();
      assertThat(run.err()).contains("10000");
    }
    assertThat(mean(Run.of("compare", filters, lsfs, "--json", "-").clean())).isLessThan(1e-3);
  }

  @Test
  void aDifferenceOfAnalysisIsNamed() throws IOException {
    Path clip = TestData.copy("user-files/clean.wav", folder);
    Path plain = folder.resolve("plain.csv");
    Path other = folder.resolve("other.csv");
    Run.of("analyze", clip, "-o", plain).clean();
    Run.of("analyze", clip, "-o", other, "--pre-emphasis", 0.97, "--window", "hann").clean();
    assertThat(Run.of("compare", plain, other).err())
        .contains("warning", "preEmphasis", "0.97", "hann");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lsf", "isf", "reflection", "cepstrum", "formants"})
  void convertGivesEveryKindThatAnalyzeDoes(String kind) throws IOException {
    Path clip = TestData.copy("user-files/clean.wav", folder);
    Path filters = folder.resolve("filters.csv");
    Run.of("analyze", clip, "--to", "lpc", "-o", filters).clean();
    assertThat(Run.of("convert", filters, "--to", kind).clean().numbers(2))
        .containsExactly(Run.of("analyze", clip, "--to", kind).clean().numbers(3), within(1e-9));
  }

  @Test
  void theCodebookIsCheckedOnTheRowsThatThereAre() throws IOException {
    Path table = folder.resolve("lsf.csv");
    Run.of("analyze", TestData.copy("user-files/clean.wav", folder), "--hop-ms", 20, "-o", table)
        .clean();
    List<String> rows =
        run("quantize", table, "--codebook telephone").clean().out().lines().toList();
    String late = rows.get(0) + "\n" + String.join("\n", rows.subList(31, 60)) + "\n";
    Run wrong = Run.fed(late, "quantize", "-", "--decode", "--codebook", "narrowband-robust");
    assertThat(wrong.code()).isOne();
    assertThat(wrong.err()).contains("another codebook");
    Run right = Run.fed(late, "quantize", "-", "--decode", "--codebook", "telephone");
    assertThat(right.code()).isZero();
    assertThat(right.err()).contains("frames 0 to 29 are missing");
    Run cut =
        Run.fed(
            String.join("\n", rows.subList(0, 4)) + "\n" + rows.get(4).substring(0, 8),
            "quantize",
            "-",
            "--decode",
            "--codebook",
            "telephone");
    assertThat(cut.code()).isOne();
    assertThat(cut.out()).contains("\n3,BAD_ROW,");
  }

  @Test
  void kaldiArchivesAreComparedAndTrainedOn() throws IOException {
    Path speech = TestData.copy("speech/italian-8k.wav", folder);
    Path ours = folder.resolve("ours.ark");
    Run.of("analyze", speech, "-o", ours).clean();
    Path text =
        Files.writeString(
            folder.resolve("text.ark"),
            "italian-8k  [\n"
                + Run.of("analyze", speech)
                    .out()
                    .lines()
                    .skip(1)
                    .map(row -> "  " + row.split(",", 4)[3].replace(',', ' '))
                    .collect(Collectors.joining("\n"))
                + " ]\n");
    Run comparison = Run.of("compare", ours, text, "--json", "-").clean();
    assertThat(Json.parse(comparison.out()).get("frames").number()).isGreaterThan(2000);
    assertThat(mean(comparison)).isLessThan(1e-4);
    assertThat(
            mean(
                Run.of(
                        "compare",
                        folder.resolve("ours.scp"),
                        folder.resolve("ours.scp"),
                        "--json",
                        "-")
                    .clean()))
        .isZero();
    Run training = Run.of("train", ours, text, "--bits", 4, "-o", folder.resolve("c"));
    assertThat(training.code()).isZero();
    assertThat(training.err()).contains("rows of tables");
    Path compressed = Files.writeString(folder.resolve("small.ark"), "a \0BCM 0123456789abcdef");
    assertThat(Run.of("compare", compressed, ours).err()).contains("compressed");
  }
}
