package org.lsf4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LsfAnalyzer;
import org.lsf4j.quantizer.CodebookTrainer;
import org.lsf4j.quantizer.LsfCodebook;
import org.lsf4j.quantizer.VectorDecoder;
import org.lsf4j.testvectors.Filters;
import org.lsf4j.testvectors.Json;
import org.lsf4j.testvectors.Recording;
import org.lsf4j.testvectors.TestData;

class QuantizeCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"narrowband", "wideband", "narrowband-robust", "wideband-robust"})
  void theShippedCodebooksAreTransparentOnASpeakerLeftOutOfTraining(String name)
      throws IOException {
    Run run =
        Run.of(
                "evaluate",
                TestData.copy(Recording.ENGLISH.file(), folder),
                "--codebook",
                name,
                "--method",
                "exact",
                "--json",
                "-")
            .clean();
    Json score =
        Json.parse(run.out()).get("groups").elements().get(0).get("methods").elements().get(1);
    assertThat(score.get("meanDb").number()).isBetween(0.5, 1.0);
    assertThat(score.get("transparent").text()).isEqualTo("true");
  }

  @Test
  void codesAloneGiveTheSameLsfsEvenPast53BitsAndFailedRows() throws IOException {
    Path speech = Wavs.write(folder.resolve("s.wav"), Recording.ITALIAN.samples(), 8000);
    Path codebook = folder.resolve("c.lsfc");
    String table = Run.of("analyze", speech, "--order", 2).out().replace("0.5,OK", "0.5,UNSTABLE");
    CodebookTrainer trainer = new CodebookTrainer(2, 8000, 57);
    new LsfAnalyzer(
            AnalysisSettings.forRate(8000).withOrder(2),
            LsfSolver.exact(2),
            frame -> trainer.add(frame.lsf(), true))
        .push(Recording.ITALIAN.pcm(), 0, 100_000);
    try (OutputStream out = Files.newOutputStream(codebook)) {
      trainer.train(share -> {}).write(out);
    }
    Run coded = Run.fed(table, "quantize", "-", "--codebook", codebook);
    assertThat(coded.code()).isEqualTo(1);
    assertThat(coded.out())
        .startsWith("frame,status,code,lsf1,lsf2\n")
        .contains("\n50,UNSTABLE,,,\n");
    assertThat(Run.fed(coded.out(), "quantize", "-", "--decode", "--codebook", codebook).out())
        .isEqualTo(coded.out());
    String codes =
        coded
            .out()
            .lines()
            .map(line -> line.split(",", -1)[2])
            .filter(code -> !code.isEmpty())
            .collect(Collectors.joining("\n"));
    assertThat(
            Run.fed(codes, "quantize", "-", "--decode", "--codebook", codebook).clean().numbers(3))
        .isEqualTo(coded.numbers(3));
    assertThat(Run.of("encode", speech, "-", "--codebook", codebook).err())
        .contains("c.lsfc", "format version 1");
  }

  @Test
  void aWrongCodebookOrCodeIsRefusedByName() throws IOException {
    Path clip = TestData.copy("audio-forms/clean.wav", folder);
    assertThat(
            Run.fed(Run.of("analyze", clip).out(), "quantize", "-", "--codebook", "wideband").err())
        .contains("order 10", "wideband is for order 16");
    assertThat(Run.of("evaluate", clip, "--codebook", "wideband").err())
        .contains("8000 Hz", "wideband");
    assertThat(Run.of("evaluate", clip, "--codebook", "narrowband", "--order", 12).err())
        .contains("narrowband", "order 12");
    assertThat(Run.of("evaluate", clip, "--codebook", "narrowband", "--rate", 16_000).code())
        .isEqualTo(2);
    Run run =
        Run.fed(
            "code\n5\n99999999\n-1\n1.5\n7\n",
            "quantize",
            "-",
            "--decode",
            "--codebook",
            "narrowband");
    assertThat(run.out().lines().map(line -> line.split(",", -1)[1]))
        .containsExactly("status", "OK", "BAD_ROW", "BAD_ROW", "BAD_ROW", "OK");
    assertThat(run.err()).contains("line 3");
  }

  @Tag("long")
  @Test
  void trainMakesACodebookOfTheShapeAskedFor() throws IOException {
    Path codebook = folder.resolve("c.lsfc");
    Run run =
        Run.of(
            "train",
            TestData.copy(Recording.ITALIAN.file(), folder),
            TestData.copy(Recording.RUSSIAN.file(), folder),
            "--rate",
            4000,
            "--order",
            3,
            "--bits",
            5,
            "--loss",
            3,
            "-o",
            codebook);
    assertThat(run.code()).isZero();
    try (InputStream in = Files.newInputStream(codebook)) {
      assertThat(LsfCodebook.read(in))
          .extracting(
              LsfCodebook::sampleRate,
              LsfCodebook::order,
              LsfCodebook::bits,
              LsfCodebook::formatVersion)
          .containsExactly(4000, 3, 5, 3);
    }
    assertThat(Run.of("train", folder, "--bits", 64).code()).isEqualTo(2);
  }

  private static Run decode(String table) {
    return Run.fed(table, "quantize", "-", "--decode", "--codebook", "wideband-robust");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "frame,code\n0,5\n1,\n2,\n3,7\n",
        "frame,status,code\n0,OK,5\n1,OK,\n2,CONCEALED,\n3,OK,7\n",
        "frame,code\n0,5\n3,7\n",
        "frame,code\n0.0,5.0\n2.0,NaN\n3.0,7.0\n",
        "code\n5\n\n\"\"\n7\n\n"
      })
  void anEmptyCodeOrAMissingRowIsConcealedAndMarked(String table) {
    VectorDecoder receiver = new VectorDecoder(LsfCodebook.widebandRobust());
    double[][] expected = new double[4][16];
    receiver.decode(5, expected[0]);
    receiver.conceal(expected[1]);
    receiver.conceal(expected[2]);
    receiver.decode(7, expected[3]);
    Run run = decode(table);
    assertThat(run.code()).isZero();
    assertThat(run.err()).contains("2 of 4 frames", "concealed", "frame 1");
    assertThat(run.out()).contains("\n1,CONCEALED,,", "\n2,CONCEALED,,", "\n3,OK,7,");
    assertThat(run.numbers(3)).isEqualTo(Filters.join(List.of(expected)));
    assertThat(decode(run.out()).out()).isEqualTo(run.out());
  }

  @Test
  void aCodeThatASpreadsheetReformattedIsReadUnlessItWasRounded() {
    String expected = decode("frame;code\n0;556894975318\n").clean().out();
    for (String cell :
        List.of("556894975318.00", "556894975318,000", "556,894,975,318", "5.56894975318E+11")) {
      assertThat(decode("frame;code\n0;" + cell + "\n").clean().out()).isEqualTo(expected);
    }
    Run rounded = decode("frame,code\n0,5.56895E+11\n");
    assertThat(rounded.code()).isEqualTo(1);
    assertThat(rounded.err()).contains("line 2", "rounded");
    assertThat(decode("frame,code\n1,5\n0,7\n").err()).contains("line 3", "must rise");
  }

  @Test
  void evaluateScoresTheReceiverOfALossyLine() throws IOException {
    Path speech = TestData.copy(Recording.ITALIAN.file(), folder);
    Function<String, List<Double>> means =
        flags ->
            Json.parse(
                    Run.of(
                            Stream.concat(
                                    Stream.of(
                                        "evaluate",
                                        speech,
                                        "--method=exact",
                                        "--json=-",
                                        "--codebook=narrowband-robust",
                                        "--effort=fast"),
                                    Stream.of(flags.split(" ", -1)))
                                .toArray())
                        .clean()
                        .out())
                .get("groups")
                .elements()
                .get(0)
                .get("methods")
                .elements()
                .stream()
                .map(method -> method.get("meanDb").number())
                .toList();
    List<Double> lossy = means.apply("--loss=10 --burst=2");
    assertThat(lossy.get(2)).isBetween(lossy.get(1) + 0.2, lossy.get(1) + 1);
    assertThat(means.apply("--loss=10 --burst=2 --threads=1")).isEqualTo(lossy);
    assertThat(means.apply("--loss=10 --burst=2 --seed=1").get(2)).isNotEqualTo(lossy.get(2));
    assertThat(means.apply("--loss=0").get(2)).isEqualTo(lossy.get(1));
    assertThat(means.apply("--bit-errors=1").get(2)).isGreaterThan(lossy.get(1) + 0.2);
    assertThat(Run.of("evaluate", speech, "--loss=3").err()).contains("need --quantize");
    assertThat(Run.of("evaluate", speech, "--quantize", "--burst=3").err())
        .contains("--burst needs --loss");
  }
}
