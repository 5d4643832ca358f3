package org.lsf4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lsf4j.testvectors.TestData;

/** What earlier runs and releases leave in an output folder. */
class LeftoversTest {
  @TempDir Path folder;
  private Path in;
  private Path out;

  @BeforeEach
  void copyARecording() throws IOException {
    in = TestData.copy("audio-forms/clean.wav", folder.resolve("in")).getParent();
    out = Files.createDirectory(folder.resolve("out"));
  }

  @Test
  void aKilledRunsDraftsAreClearedButNothingOfTheUsers() throws IOException {
    Path draft = Files.writeString(out.resolve(".lsf-1234.tmp"), "time,status");
    Path names = Files.createDirectories(out.resolve(".lsf-names/a"));
    Files.createFile(names.resolve("empty"));
    Path note =
        Files.writeString(Files.createDirectory(out.resolve(".lsf-mine")).resolve("note"), "keep");
    Run.of("analyze", in, "--output-dir", out).clean();
    assertThat(draft).doesNotExist();
    assertThat(names.getParent()).doesNotExist();
    assertThat(note).hasContent("keep");
  }

  @Test
  void anArrayWithNoDescriptionIsReplacedOnlyIfItHoldsFrames() throws IOException {
    Path table = out.resolve("clean.npy");
    Path clip = in.resolve("clean.wav");
    byte[] wanted = Run.of("analyze", clip, "--format", "npy").bytes();
    byte[] older =
        Run.of("analyze", clip, "--format", "npy", "--gain-first", "--order", 12).bytes();
    Files.write(table, older);
    Run.of("analyze", in, "--output-dir", out, "--format", "npy").clean();
    assertThat(table).hasBinaryContent(wanted);

    Path other = Files.createDirectory(folder.resolve("other"));
    byte[] features = Run.of("analyze", clip, "--format", "npy", "--to", "cepstrum").bytes();
    Files.write(other.resolve("clean.npy"), features);
    Run.of("analyze", in, "--output-dir", other, "--format", "npy");
    assertThat(other.resolve("clean.npy")).hasBinaryContent(features);
  }
}
