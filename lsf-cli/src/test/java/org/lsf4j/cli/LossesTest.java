package org.lsf4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lsf4j.testvectors.TestData;

/** What the commands say and keep when a recording is not whole. */
class LossesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "cut.ogg, 0, cut short at",
    "anti-phase.wav, 0, --channel",
    "understated-length.wav, 0, --ignore-length",
    "damaged.mp3, 1, ' s'",
    "damaged.ogg, 1, ' s'"
  })
  void aLossIsNamedAndTheRowsSurvive(String name, int code, String words) throws IOException {
    Run run = Run.of("analyze", TestData.copy("user-files/warn/" + name, folder));
    assertThat(run.code()).isEqualTo(code);
    assertThat(run.err()).contains(name, words);
    assertThat(run.out().lines()).hasSizeGreaterThan(code == 1 ? 180 : 20);
  }

  @Test
  void evaluateTellsADamagedFileFromAnUnreadableOne() throws IOException {
    TestData.copy("user-files/warn/damaged.ogg", folder);
    Run run = Run.of("evaluate", folder, "--json", "-");
    assertThat(run.code()).isOne();
    assertThat(run.out()).containsPattern("(?s)\"damaged\".*damaged\\.ogg");
  }

  @Test
  void aKnownFormatWinsOverARawRate() throws IOException {
    Path prompt = TestData.copy("user-files/formats/prompt.ul", folder);
    assertThat(Run.of("analyze", prompt, "--raw-rate", 16_000).clean().out())
        .isEqualTo(
            Run.fed(Files.readAllBytes(prompt), "analyze", "-", "--raw-format", "mulaw")
                .clean()
                .out())
        .hasLineCount(299);
  }

  @Test
  void aCorpusCannotBeAPipe() {
    Run run = Run.of("evaluate", "-");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("not standard input");
  }
}
