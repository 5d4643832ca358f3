package org.lsf4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.tables.internal.files.Results;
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

  @ParameterizedTest
  @ValueSource(strings = {"npy", "sptk3", "sptk4"})
  void aTableWithNoRecordIsTheUsersHoweverMuchItLooksLikeOurs(String format) throws IOException {
    byte[] users =
        Run.of("analyze", in.resolve("clean.wav"), "--format", format, "--order", 12).bytes();
    Path table = Files.write(out.resolve("clean." + format), users);
    assertThat(Run.of("analyze", in, "--output-dir", out, "--format", format).err())
        .contains(table.toString(), "left alone", "--overwrite");
    assertThat(table).hasBinaryContent(users);
    Run.of("analyze", in, "--output-dir", out, "--format", format, "--overwrite").clean();
    assertThat(table)
        .hasBinaryContent(Run.of("analyze", in.resolve("clean.wav"), "--format", format).bytes());
  }

  @Test
  void anArchivesIndexDoesNotReplaceAUsersList() throws IOException {
    Path list = Files.writeString(out.resolve("train.scp"), "a clean.wav\n");
    Path archive = out.resolve("train.ark");
    Run refused = Run.of("analyze", in, "-o", archive);
    assertThat(refused.code()).isOne();
    assertThat(refused.err()).contains("train.scp", "--overwrite");
    assertThat(list).hasContent("a clean.wav");
    assertThat(archive).doesNotExist();
    Run.of("analyze", in, "-o", archive, "--overwrite").clean();
    Run.of("analyze", in, "-o", archive).clean();
    assertThat(list).content().startsWith("clean " + archive);
  }

  @Test
  void aRerunWithARecordingMissingLeavesTheArchiveAndItsIndex() throws IOException {
    Path second = Files.copy(in.resolve("clean.wav"), in.resolve("second.wav"));
    Path list = Files.writeString(in.resolve("wav.scp"), "a clean.wav\nb second.wav\n");
    Path archive = out.resolve("all.ark");
    Run.of("analyze", "--list", list, "-o", archive).clean();
    byte[] complete = Files.readAllBytes(archive);
    Files.delete(second);
    assertThat(Run.of("analyze", "--list", list, "-o", archive).code()).isOne();
    assertThat(archive).hasBinaryContent(complete);
    assertThat(out.resolve("all.scp")).content().hasLineCount(2);
    assertThat(out.resolve("all.scp.partial"))
        .content()
        .hasLineCount(1)
        .contains("all.ark.partial:");
    assertThat(Files.size(out.resolve("all.ark.partial"))).isEqualTo(complete.length / 2);
  }

  @Test
  void trainingWithAnInputMissingLeavesTheCodebook() throws IOException {
    Path speech = TestData.copy("speech/italian-8k.wav", folder);
    Path codebook = Files.writeString(out.resolve("c.lsfc"), "old");
    assertThat(
            Run.of(
                    "train",
                    speech,
                    folder.resolve("gone.wav"),
                    "--order",
                    2,
                    "--bits",
                    3,
                    "-o",
                    codebook)
                .code())
        .isOne();
    assertThat(codebook).hasContent("old");
    assertThat(out.resolve("c.lsfc.partial")).isNotEmptyFile();
  }

  @Test
  void aResultOfNoFramesReplacesAnEarlierRuns() throws IOException {
    Path table = out.resolve("t.csv");
    Path residual = out.resolve("r.wav");
    Path filters = out.resolve("f.csv");
    Path codes = out.resolve("c.csv");
    for (Path audio :
        List.of(
            in.resolve("clean.wav"),
            Wavs.write(folder.resolve("short.wav"), new float[50], 8000))) {
      assertThat(Run.of("analyze", audio, "-o", table, "--residual", residual).code()).isZero();
      assertThat(Run.of("convert", table, "-o", filters).code()).isZero();
      assertThat(Run.of("quantize", table, "--codebook", "narrowband", "-o", codes).code())
          .isZero();
    }
    assertThat(List.of(table, filters, codes))
        .allSatisfy(file -> assertThat(file).content().hasLineCount(1));
    assertThat(Files.size(residual)).isLessThan(1000);
  }

  @Test
  void noOutputIsPlacedIfOneCannotBe() throws IOException {
    Path first = Files.writeString(out.resolve("first"), "old");
    Path second = out.resolve("second");
    try (Results results = new Results(OutputStream.nullOutputStream(), note -> {})) {
      results.open(first).write(stream -> stream.write('a'));
      results.open(second).write(stream -> stream.write('b'));
      Files.createDirectories(second.resolve("in-the-way"));
      assertThatThrownBy(() -> results.commit(true)).hasMessageContaining("second");
    }
    assertThat(first).hasContent("old");
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("first", "second");
  }
}
