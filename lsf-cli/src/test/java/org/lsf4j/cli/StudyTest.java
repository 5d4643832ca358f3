package org.lsf4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lsf4j.eval.Candidate;
import org.lsf4j.eval.Evaluation;
import org.lsf4j.eval.Evaluator;
import org.lsf4j.eval.Study;
import org.lsf4j.eval.StudyOptions;
import org.lsf4j.testvectors.Json;
import org.lsf4j.testvectors.Recording;

/** A paper's results section, from evaluate and from compare. */
class StudyTest {
  private static final float[] SPEECH = Recording.ITALIAN.samples();
  private static final String[] VOCODER = {
    "--hop-ms", "20", "--lag-window", "60", "--white-noise", "1e-5"
  };

  @TempDir Path folder;

  /** Six files of 2 s, by three speakers. */
  private Path corpus() throws IOException {
    for (int i = 0; i < 6; i++) {
      Wavs.write(
          folder.resolve("wav/s" + i / 2 + "/u" + i + ".wav"),
          Arrays.copyOfRange(SPEECH, 16_000 * i, 16_000 * (i + 1)),
          8000);
    }
    return folder.resolve("wav");
  }

  private static Json json(Object... args) {
    return Json.parse(Run.of(args, "--json", "-").clean().out());
  }

  private static List<Json> methods(Json evaluation) {
    return evaluation.get("groups").elements().get(0).get("methods").elements();
  }

  private Path quantized(String codebook, String name, String... flags) throws IOException {
    if (!Files.exists(folder.resolve("lsf"))) {
      Run.of(
          "analyze", corpus(), "--output-dir", folder.resolve("lsf"), "--method", "exact", VOCODER);
    }
    Run.of(
            "quantize",
            folder.resolve("lsf"),
            "--codebook",
            codebook,
            "--output-dir",
            folder.resolve(name),
            flags)
        .clean();
    return folder.resolve(name);
  }

  @Test
  void listsGiveARowForEachCodebookEffortAndLoss() throws IOException {
    List<Json> rows =
        methods(
            json(
                "evaluate",
                corpus(),
                "--codebook",
                "telephone,narrowband-robust",
                "--effort",
                "fast,best",
                "--loss",
                "0,10"));
    assertThat(rows).hasSize(8);
    assertThat(rows.get(1).get("label").text())
        .matches("telephone, 24 bits, fast, 10% lost \\([\\d.]+% realised\\)");
    assertThat(rows.get(0).get("realisedLossPercent").number()).isZero();
    assertThat(rows.get(1).get("realisedLossPercent").number())
        .isBetween(5.0, 15.0)
        .isEqualTo(rows.get(7).get("realisedLossPercent").number());
    Json difference = rows.get(1).get("difference");
    assertThat(difference.get("meanDb").number())
        .isCloseTo(
            rows.get(1).get("meanDb").number() - rows.get(0).get("meanDb").number(), within(1e-12));
    assertThat(difference.get("pValue").number()).isLessThan(0.01);
    assertThat(Run.of("evaluate", corpus(), "--codebook", "narrowband,wideband").code())
        .isEqualTo(2);
  }

  @Test
  void aQuantisersTablesScoreAsEvaluateScoresIt() throws IOException {
    Path tables = quantized("narrowband", "q");
    Path arrays = quantized("narrowband", "npy", "--format", "npy");
    Json ours =
        methods(
                json(
                    "evaluate",
                    corpus(),
                    "--codebook",
                    "narrowband",
                    "--method",
                    "exact",
                    "--gate",
                    "-45"))
            .get(1);
    assertThat(ours.get("name").text()).isEqualTo("exact + vq");
    for (Json theirs :
        List.of(
            json("compare", corpus(), tables, VOCODER, "--gate", "-45"),
            json("compare", corpus(), arrays, VOCODER, "--gate", "-45"),
            json("compare", folder.resolve("lsf"), tables, "--gate", "-45"))) {
      assertThat(theirs.get("frames").number()).isEqualTo(ours.get("frames").number());
      assertThat(theirs.get("meanDb").number())
          .isCloseTo(ours.get("meanDb").number(), within(1e-6));
      assertThat(theirs.get("bits").number()).isEqualTo(22);
    }
    assertThat(Run.of("compare", folder.resolve("lsf"), tables).out())
        .contains("every frame counted");
    Run noGain = Run.of("compare", tables, arrays, "--gate", "-60");
    assertThat(noGain.err().lines()).singleElement().asString().contains("no gain", "first of 6");
    Run otherFrames = Run.of("compare", corpus(), tables);
    assertThat(otherFrames.code()).isEqualTo(1);
    assertThat(otherFrames.err()).contains("hop is 80 in the reference and 160 in the test");
  }

  @Test
  void aFileOrFrameThatOneSystemLacksIsLeftOutForAll() throws IOException {
    Path first = quantized("narrowband", "a");
    Path second = quantized("telephone", "b");
    Files.delete(second.resolve("s0/u0.csv"));
    Path table = second.resolve("s1/u2.csv");
    Files.writeString(
        table, Files.readString(table).replaceFirst("\n7,OK,.*", "\n7,UNSTABLE,,,,,,,,,,,"));
    Run run = Run.of("compare", folder.resolve("lsf"), first, second, "--json", "-");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("u0.csv (not in " + second + ")", "frame 7");
    assertThat(Json.parse(run.out()).get("systems").elements())
        .hasSize(2)
        .allSatisfy(system -> assertThat(system.get("frames").number()).isEqualTo(5 * 99 - 1));
  }

  @Test
  void quantizeLeavesOthersFilesAloneUnlessTold() throws IOException {
    Path own = quantized("narrowband", "q").resolve("s0/u0.csv");
    quantized("telephone", "q");
    Files.writeString(own, "notes");
    assertThat(
            Run.of(
                    "quantize",
                    folder.resolve("lsf"),
                    "--codebook",
                    "narrowband",
                    "--output-dir",
                    folder.resolve("q"))
                .code())
        .isEqualTo(1);
    assertThat(own).hasContent("notes");
    quantized("narrowband", "q", "--overwrite");
    assertThat(own).content().startsWith("frame,status,code");
    assertThat(
            Run.of(
                    "quantize",
                    folder.resolve("lsf"),
                    "--codebook",
                    "narrowband",
                    "--output-dir",
                    folder.resolve("lsf"),
                    "--overwrite")
                .code())
        .isEqualTo(2);
  }

  @Test
  void groupsComeFromAPatternOrAMapAndAreTheUnit() throws IOException {
    Path map =
        Files.writeString(
            folder.resolve("utt2spk"),
            "\ufeffu0 s0\r\nu1 s0\r\nu2\ts1\r\nu3 s1\r\n\r\nu4 s2\r\nu5 s2");
    Json byPattern =
        methods(json("evaluate", corpus(), "--method", "qd", "--by", "wav.(s\\d)")).get(0);
    Json byMap = methods(json("evaluate", corpus(), "--method", "qd", "--by-file", map)).get(0);
    assertThat(byPattern.get("ciUnits").number()).isEqualTo(3);
    assertThat(byMap.get("meanCi95Db").numbers()).isEqualTo(byPattern.get("meanCi95Db").numbers());
    assertThat(byMap.get("byGroup").elements())
        .extracting(group -> group.get("name").text())
        .containsExactly("s0", "s1", "s2");
    assertThat(Run.of("evaluate", corpus(), "--by", "s\\d").err()).contains("no capture");
    assertThat(
            Run.of("evaluate", corpus(), "--by-file", Files.writeString(map, "u0 a\nu0 b\n")).err())
        .contains("utt2spk", "line 2");
  }

  @Test
  void theFramesAddUpToTheMeansOnAnyNumberOfThreads() throws IOException {
    Json qd = methods(json("evaluate", corpus(), "--method", "qd", "--measure", "llr")).get(0);
    Run frames =
        Run.of("evaluate", corpus(), "--method", "qd", "--frames", "-", "--threads", 1).clean();
    assertThat(frames.out())
        .startsWith("file,time,system,sd\n")
        .isEqualTo(
            Run.of("evaluate", corpus(), "--method", "qd", "--frames", "-", "--threads", 5).out());
    assertThat(frames.numbers(3)).hasSize((int) qd.get("frames").number());
    assertThat(Arrays.stream(frames.numbers(3)).average().orElseThrow())
        .isCloseTo(qd.get("meanDb").number(), within(1e-12));
    assertThat(qd.get("logLikelihoodRatio").number()).isPositive();
  }

  @Test
  void namesStayTextInEveryOutput() throws IOException {
    Candidate odd = Candidate.quotientDifference(0.6, 2).named("=1+2,\"<b>|a_b&5%[x]--\\");
    Evaluation evaluation =
        assertDoesNotThrow(
            () ->
                new Evaluator()
                    .add(odd)
                    .study(StudyOptions.DEFAULT.withFrames())
                    .run(List.of(corpus())));
    Study study = evaluation.study();
    StringWriter frames = new StringWriter();
    study.writeFrames(frames);
    assertThat(List.of(study.toTable(Study.TableStyle.CSV), frames.toString()))
        .allMatch(text -> text.contains("\"'=1+2,\"\"<b>|a_b&5%[x]--\\\","));
    assertThat(study.toTable(Study.TableStyle.LATEX))
        .contains(
            "\\textless{}b\\textgreater{}\\textbar{}a\\_b\\&5\\%{[}x{]}-{}-\\textbackslash{} & ");
    assertThat(study.toTable(Study.TableStyle.MARKDOWN))
        .contains("\\<b\\>\\|a\\_b\\&5%\\[x\\]--\\\\ | ");
    assertThat(evaluation.toHtml()).doesNotContain("<b>").contains("&lt;b&gt;");
    for (String svg : study.plots().values()) {
      assertDoesNotThrow(
          () ->
              DocumentBuilderFactory.newInstance()
                  .newDocumentBuilder()
                  .parse(new ByteArrayInputStream(svg.getBytes(UTF_8))));
    }
  }

  @Test
  void aLimitFailsTheRunAndTheOutputsAreStillWritten() throws IOException {
    Path table = folder.resolve("t.tex");
    String[] lossy = {"evaluate", corpus().toString(), "--codebook", "telephone", "--loss", "0,20"};
    Run.of(lossy, "--max-mean", 3).clean();
    assertThat(Run.of(lossy, "--require-transparent").code()).isEqualTo(1);
    Run over =
        Run.of(lossy, "--max-mean", 1.2, "--table", table, "--plots", folder.resolve("plots"));
    assertThat(over.code()).isEqualTo(1);
    assertThat(over.err().lines()).singleElement().asString().contains("20% lost", "--max-mean");
    assertThat(table).content().contains("\\begin{tabular}", "20\\% lost");
    assertThat(folder.resolve("plots/sd-against-loss.svg")).exists();
    assertThat(Run.of(lossy, "--table", folder.resolve("t.xlsx")).code()).isEqualTo(2);
  }
}
