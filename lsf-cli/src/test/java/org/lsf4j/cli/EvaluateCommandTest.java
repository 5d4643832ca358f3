package org.lsf4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.lsf4j.cli.io.Console;
import org.lsf4j.testvectors.Machine;
import org.lsf4j.testvectors.TestData;

class EvaluateCommandTest {
  @TempDir Path folder;

  @Test
  @EnabledIf(Machine.HAS_FONTS)
  void aSweepGivesATableJsonAndAPage() throws IOException {
    TestData.copy("audio-forms/same/clip.flac", folder);
    Path json = folder.resolve("r.json");
    Path page = folder.resolve("r.html");
    Run run =
        Run.of(
                "evaluate",
                folder,
                "--alpha",
                "0.6,1",
                "--iterations",
                "4,8",
                "--band",
                "0:3000",
                "--json",
                json,
                "--report",
                page)
            .clean();
    assertThat(run.out())
        .contains("qd alpha=1 steps=8", "256 points from 0 to 3000 Hz", "-60 dBFS");
    assertThat(json).content().contains("\"lsf4j-evaluation\"");
    assertThat(page).content().contains("SD against alpha");
  }

  @Test
  void anUnreadableFileIsListedAndTheRestEvaluated() throws IOException {
    TestData.copy("audio-forms/clean.wav", folder);
    TestData.copy("audio-forms/refuse/empty.wav", folder);
    Run run = Run.of("evaluate", folder);
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).hasLineCount(1).contains("empty.wav: the file is empty");
    assertThat(run.out()).contains("1 file,", "realtime");
  }

  @Test
  void aFolderWithoutAudioReplacesNoResult() throws IOException {
    Path json = Files.writeString(folder.resolve("r.json"), "older");
    assertThat(Run.of("evaluate", folder, "--json", json).err()).contains("no readable audio");
    assertThat(json).hasContent("older");
  }

  @Test
  void aTerminalGetsAProgressBar() throws IOException {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console terminal =
        new Console(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintStream(err),
            true,
            false);
    Main.run(terminal, "evaluate", TestData.copy("audio-forms/clean.wav", folder).toString());
    assertThat(err.toString(UTF_8)).contains("100%");
  }
}
