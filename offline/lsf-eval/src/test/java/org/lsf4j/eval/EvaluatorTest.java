package org.lsf4j.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfStatus;
import org.lsf4j.core.LsfToLpc;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.testvectors.Json;
import org.lsf4j.testvectors.Machine;
import org.lsf4j.testvectors.Oracle;
import org.lsf4j.testvectors.Recording;
import org.lsf4j.testvectors.TestData;

class EvaluatorTest {
  @TempDir Path folder;

  private static Evaluator sweep() {
    Evaluator evaluator = new Evaluator().add(Candidate.of("realtime", LsfSolver::realtime));
    for (double alpha : new double[] {0.6, 1}) {
      evaluator
          .add(Candidate.quotientDifference(alpha, 4))
          .add(Candidate.quotientDifference(alpha, 8));
    }
    return evaluator;
  }

  private Path clip(String subfolder) throws IOException {
    return TestData.copy("audio-forms/clean.wav", folder.resolve(subfolder));
  }

  @Test
  void figuresMatchADirectComputationFromTheCoefficients() throws Exception {
    Evaluation evaluation =
        new Evaluator()
            .add(Candidate.quotientDifference(0.6, 4))
            .analysis(rate -> AnalysisSettings.forRate(rate).withWhiteNoise(0))
            .gate(-1000)
            .band(100, 3000)
            .points(29)
            .run(List.of(TestData.copy(Recording.RUSSIAN.file(), folder)));
    Group group = evaluation.groups().get(0);
    LsfSolver qd = LsfSolver.quotientDifference(10, 0.6, 4);
    LsfSolver exact = LsfSolver.exact(10);
    List<Double> distortions = new ArrayList<>();
    DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    for (double[] a : Recording.RUSSIAN.filters(10, 80)) {
      double[] lsf = new double[10];
      double[] truth = new double[10];
      double[] b = new double[11];
      qd.solve(a, lsf);
      exact.solve(a, truth);
      errors.accept(Math.abs(lsf[3] - truth[3]));
      new LsfToLpc(10).convert(lsf, b);
      double squares = 0;
      for (int hz = 150; hz < 3000; hz += 100) {
        double w = Math.PI * hz / 4000;
        squares += Math.pow(10 * Math.log10(Oracle.power(a, w) / Oracle.power(b, w)), 2);
      }
      distortions.add(Math.sqrt(squares / 29));
    }
    Collections.sort(distortions);
    int n = distortions.size();
    Score score = group.scores().get(0);
    assertThat(score.frames()).isEqualTo(n).isEqualTo(group.frames() - group.quietFrames());
    assertThat(score.meanDistortion())
        .isCloseTo(distortions.stream().mapToDouble(d -> d).sum() / n, within(1e-8));
    assertThat(score.worstDistortion()).isCloseTo(distortions.get(n - 1), within(1e-7));
    assertThat(score.percentile(90)).isCloseTo(distortions.get(n * 9 / 10), withinPercentage(0.3));
    assertThat(
            Json.parse(evaluation.toJson())
                .get("groups")
                .elements()
                .get(0)
                .get("methods")
                .elements()
                .get(0)
                .get("percentOverDb", "1")
                .number())
        .isEqualTo(100.0 * distortions.stream().filter(d -> d > 1).count() / n);
    assertThat(score.meanError(3)).isCloseTo(errors.getAverage(), within(1e-9));
    assertThat(score.worstError(3)).isCloseTo(errors.getMax(), within(1e-8));
  }

  @Test
  void resultsDoNotDependOnThreadsOrFileOrder() throws Exception {
    List<Path> files = new ArrayList<>(List.of(clip("a"), clip("b")));
    for (Recording recording : Recording.values()) {
      files.add(TestData.copy(recording.file(), folder));
    }
    Evaluation first = sweep().threads(1).run(files);
    Collections.reverse(files);
    assertThat(sweep().threads(5).run(files).toJson()).isEqualTo(first.toJson());
    assertThat(first.groups())
        .extracting(group -> group.settings().sampleRate())
        .containsExactly(8000, 16_000);
    assertThat(sweep().audio(AudioOptions.DEFAULT.withRate(8000)).run(files).groups()).hasSize(1);
  }

  @Test
  void eachFileCountsOnceAndTheRestIsAccountedFor() throws Exception {
    Path corpus = clip("corpus/speaker").getParent().getParent();
    Files.createSymbolicLink(corpus.resolve("alias"), corpus.resolve("speaker"));
    Files.createSymbolicLink(corpus.resolve("loop"), corpus);
    Files.createSymbolicLink(corpus.resolve("outside.wav"), clip("elsewhere"));
    Files.createSymbolicLink(corpus.resolve("outside"), folder.resolve("elsewhere"));
    Files.createSymbolicLink(corpus.resolve("annexed.wav"), clip("corpus/.git"));
    Files.createSymbolicLink(corpus.resolve("gone.wav"), folder.resolve("nothing"));
    Files.writeString(corpus.resolve("SA1.TXT"), "0 46797 She had your dark suit");
    TestData.copy("audio-forms/refuse/lfs-pointer.wav", corpus);
    long[] progress = new long[2];
    Evaluation evaluation =
        sweep()
            .progress(
                (done, total) -> System.arraycopy(new long[] {done, total}, 0, progress, 0, 2))
            .run(List.of(corpus.resolve("speaker"), corpus));
    assertThat(evaluation.groups().get(0).files()).isEqualTo(3);
    assertThat(evaluation.toJson()).contains("\"notAudioCount\" : 1,");
    assertThat(evaluation.unreadable()).hasSize(2);
    assertThat(evaluation.toText())
        .contains("gone.wav: no such file", "lfs-pointer.wav: a Git LFS");
    assertThat(progress[0]).isPositive().isEqualTo(progress[1]);
  }

  @Test
  @EnabledIf(Machine.HAS_FONTS)
  void theGateLeavesOutAndCounts() throws Exception {
    Evaluation evaluation = sweep().gate(0).run(List.of(clip("a")));
    assertThat(evaluation.groups().get(0).quietFrames()).isEqualTo(98);
    assertThat(evaluation.toJson()).contains("\"meanDb\" : null", "\"version\" : 1");
    assertThat(evaluation.toHtml()).contains("98 frames at or under 0 dBFS");
  }

  @Test
  void aUsersQuantiserIsScoredAndItsDisorderIsAFailure() throws Exception {
    Candidate exact = Candidate.of("exact", LsfSolver::exact);
    List<Score> scores =
        new Evaluator()
            .add(exact.quantized("shift", order -> lsf -> lsf[9] += 1e-3))
            .add(exact.quantized("broken", order -> lsf -> lsf[0] = 3))
            .gate(-1000)
            .run(List.of(clip("a")))
            .groups()
            .get(0)
            .scores();
    assertThat(scores.get(0).meanError(9)).isCloseTo(1e-3, within(1e-15));
    assertThat(scores.get(0).worstError(8)).isZero();
    assertThat(scores.get(1).failures()).isEqualTo(Map.of(LsfStatus.UNSTABLE, 98L));
  }

  @Test
  void whatACandidateThrowsReachesTheCaller() throws Exception {
    Path clip = clip("a");
    Candidate bad = Candidate.of("bad", order -> LsfSolver.exact(-order));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Evaluator().add(bad).run(List.of(clip)));
  }

  @Test
  void theBudgetNamesTheSettingOfFewestSteps() throws Exception {
    List<Path> speech = List.of(TestData.copy(Recording.ITALIAN.file(), folder));
    assertThat(sweep().budget(1).run(speech).toText()).contains("1 dB: qd alpha=1 steps=4");
    assertThat(sweep().budget(0.1).run(speech).toText()).contains("0.1 dB: qd alpha=1 steps=8");
    assertThat(sweep().budget(1e-9).run(speech).toText()).contains("No Q-D setting");
  }

  @Test
  @EnabledIf(Machine.HAS_FONTS)
  void thePageHoldsItsPlotsAndKeepsFileNamesAsText() throws Exception {
    String page = sweep().run(List.of(clip("<script>\"&"))).toHtml();
    assertThat(page)
        .contains(
            "&lt;script&gt;&quot;&amp;",
            "error against steps",
            "SD against alpha",
            "Distribution of SD")
        .doesNotContain("<script", "://");
    assertThat(Pattern.compile("<svg .*?download=", Pattern.DOTALL).matcher(page).results())
        .hasSize(14);
  }
}
