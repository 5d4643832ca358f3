package org.lsf4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.testvectors.Json;
import org.lsf4j.testvectors.Machine;
import org.lsf4j.testvectors.Recording;
import org.lsf4j.testvectors.TestData;

class CompareCommandTest {
  private static final float[] SPEECH = Recording.ITALIAN.samples();

  @TempDir Path folder;

  private Path wav(String name, float[] samples) throws IOException {
    return Wavs.write(folder.resolve(name), samples, 8000);
  }

  private static Json figures(Path reference, Path test) {
    return Json.parse(Run.of("compare", reference, test, "--json", "-").out());
  }

  private static double delay(Json figures) {
    return figures.get("files").elements().get(0).get("delaySamples").number();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 137, -333, 7000})
  void delayAndLevelCostNothing(int delay) throws IOException {
    Json figures =
        figures(wav("a.wav", SPEECH), wav("b.wav", Wavs.delayed(SPEECH, delay, -0.125f)));
    assertThat(figures.get("format").text()).isEqualTo("lsf4j-comparison");
    assertThat(delay(figures)).isEqualTo(delay);
    assertThat(figures.get("meanDb").number()).isLessThan(1e-6);
  }

  @Test
  void theDelayIsFoundAfterLongSilenceThroughAVocoderAndAcrossRates() throws IOException {
    float[] late = Wavs.delayed(SPEECH, 400_000, 1);
    assertThat(delay(figures(wav("late.wav", late), wav("later.wav", Wavs.delayed(late, 55, 1)))))
        .isEqualTo(55);
    Path decoded = folder.resolve("decoded.wav");
    Run.fed(
            Run.of("encode", wav("b.wav", Wavs.delayed(SPEECH, 900, 1)), "-").bytes(),
            "decode",
            "-",
            decoded)
        .clean();
    Json vocoded = figures(wav("a.wav", SPEECH), decoded);
    assertThat(delay(vocoded)).isCloseTo(900, within(20.0));
    assertThat(vocoded.get("transparent").text()).isEqualTo("false");
    Path wide = TestData.copy(Recording.ENGLISH.file(), folder);
    Run.fed(Run.of("encode", wide, "-").bytes(), "decode", "-", decoded).clean();
    assertThat(figures(wide, decoded).get("files").elements().get(0).get("sampleRate").number())
        .isEqualTo(8000);
  }

  @Test
  void tablesMatchAClosedForm() throws IOException {
    // Against the flat filter, the mean square of ln |1 + a/z|^2 is twice the sum of a^2k / k^2.
    double expected =
        10
            / Math.log(10)
            * Math.sqrt(
                2 * IntStream.range(1, 60).mapToDouble(k -> Math.pow(0.25, k) / k / k).sum());
    Path filters = Files.writeString(folder.resolve("a.txt"), "1 0.5 0\n1 0 0\n");
    Path flat =
        Files.writeString(
            folder.resolve("b.txt"), (Math.PI / 3 + "," + 2 * Math.PI / 3 + "\n").repeat(2));
    Json figures = figures(filters, flat);
    assertThat(figures.get("meanDb").number()).isCloseTo(expected / 2, within(1e-9));
    assertThat(figures.get("percentOverDb", "2").number()).isEqualTo(50);
    assertThat(Run.of("compare", filters, flat, "--band", "0:3000").err()).contains("--rate");
    assertThat(Run.of("compare", filters, flat, "--json", flat).code()).isEqualTo(2);
  }

  @Test
  void whatCannotBeScoredIsNamedAndKeptOutOfTheMean() throws IOException {
    for (String name : List.of("same", "sub/other", "alone", "cut")) {
      wav("ref/" + name + ".wav", SPEECH);
    }
    wav("test/same.au", SPEECH);
    wav("test/sub/other.wav", Recording.RUSSIAN.samples());
    wav("test/cut.wav", Arrays.copyOf(SPEECH, SPEECH.length / 2));
    wav("test/extra.wav", SPEECH);
    Files.writeString(folder.resolve("ref/README.txt"), "Recorded in 2 rooms");
    Files.writeString(folder.resolve("ref/rows.csv"), "lsf1,lsf2\n1,2\n1,2\n");
    Files.writeString(folder.resolve("test/rows.csv"), "lsf1,lsf2\n1,3\n");
    Run run = Run.of("compare", folder.resolve("ref"), folder.resolve("test"), "--json", "-");
    Json figures = Json.parse(run.out());
    assertThat(run.code()).isEqualTo(1);
    assertThat(figures.get("meanDb").number()).isZero();
    assertThat(figures.get("unpaired").elements()).hasSize(2);
    assertThat(figures.get("notScored").keys()).containsExactly("rows", "sub/other");
    assertThat(figures.get("partlyScored").keys()).containsExactly("cut");
    assertThat(run.err()).contains("alone.wav", "extra.wav", "has 2 rows", "--delay");
    assertThat(
            Run.of(
                    "compare",
                    folder.resolve("ref"),
                    folder.resolve("test"),
                    "--json",
                    "-",
                    "--threads",
                    1)
                .out())
        .isEqualTo(run.out());
  }

  @Test
  @EnabledIf(Machine.HAS_FONTS)
  void thePageKeepsNamesAsText() throws IOException {
    Path reference = Files.writeString(folder.resolve("<b>&.csv"), "lsf1,lsf2\n1,2\n");
    Path test = Files.writeString(folder.resolve("b.csv"), "lsf1,lsf2\n1,2.1\n");
    assertThat(Run.of("compare", reference, test, "--report", "-").clean().out())
        .contains("&lt;b&gt;&amp;", "SD over time")
        .doesNotContain("<b>");
  }

  @Test
  void aSilentReferenceIsAWarningAndNeedsNoDelay() throws IOException {
    for (String side : List.of("ref", "test")) {
      wav(side + "/speech.wav", SPEECH);
      wav(side + "/silence.wav", new float[8000]);
    }
    Run run = Run.of("compare", folder.resolve("ref"), folder.resolve("test"));
    assertThat(run.err()).contains("silence: warning: it has no frame to score");
    assertThat(run.code()).isZero();
  }
}
