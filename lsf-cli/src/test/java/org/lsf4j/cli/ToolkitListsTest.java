package org.lsf4j.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.testvectors.TestData;

/** Lists as Kaldi, NeMo, lhotse and public corpora write them. */
class ToolkitListsTest {
  @TempDir Path folder;

  @BeforeEach
  void copyTheRecordings() throws IOException {
    list("one.wav");
    list("one.flac");
  }

  private Path list(String name) throws IOException {
    return TestData.copy("user-files/lists/" + name, folder);
  }

  private Run analyze(Path list, Object... more) {
    return Run.of(
        Stream.concat(
                Stream.of("analyze", "--list", list, "--output-dir", folder.resolve("out")),
                Stream.of(more))
            .toArray());
  }

  private int frames() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("out"))) {
      List<Path> tables = files.filter(file -> file.toString().endsWith(".csv")).toList();
      assertThat(tables).hasSize(1);
      return Files.readAllLines(tables.get(0)).size() - 1;
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"commonvoice.tsv", "filelist.txt", "lhotse.jsonl", "lhotse.jsonl.gz", "pipe.scp"})
  void eachFormGivesTheWholeRecording(String name) throws IOException {
    analyze(list(name)).clean();
    assertThat(frames()).isEqualTo(98);
  }

  @Test
  void aSegmentIsCutAtItsRecordingsEndAsFarAsKaldiDoes() throws IOException {
    Run run = analyze(list("wav.scp"), "--segments", list("segments-overshoot"));
    assertThat(run.code()).isZero();
    assertThat(run.err()).contains("warning", "0.020 s after the recording");
    assertThat(frames()).isEqualTo(78);
    assertThat(
            analyze(
                    list("wav.scp"),
                    "--segments",
                    Files.writeString(folder.resolve("far"), "utt rec 0.2 1.6\n"))
                .code())
        .isOne();
  }

  @Test
  void aSegmentsChannelCountsFrom0() throws IOException {
    analyze(list("wav.scp"), "--segments", list("segments-channel")).clean();
    assertThat(frames()).isEqualTo(58);
    Run second =
        analyze(
            list("wav.scp"),
            "--segments",
            Files.writeString(folder.resolve("second"), "utt rec 0.2 0.8 1\n"));
    assertThat(second.code()).isOne();
    assertThat(second.err()).contains("channel");
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 98", "0, 1.08, 98", "0.5, 0, 48", "0.5, 3, 48"})
  void nemoReadsToTheEnd(double offset, double duration, int frames) throws IOException {
    Path manifest =
        Files.writeString(
            folder.resolve("m.json"),
            "{\"audio_filepath\": \"one.wav\", \"offset\": "
                + offset
                + ", \"duration\": "
                + duration
                + "}\n");
    assertThat(analyze(manifest).code()).isZero();
    assertThat(frames()).isEqualTo(frames);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "utt# sph2pipe -f wav #.sph | sox - -t wav - |",
        "{\"id\": \"#\", \"text\": \"words\"}"
      })
  void aFormThatIsNotTakenGetsOneError(String line) throws IOException {
    Path list =
        Files.write(
            folder.resolve("list"),
            IntStream.range(0, 50).mapToObj(i -> line.replace("#", "" + i)).toList());
    Run run = analyze(list);
    assertThat(run.code()).isOne();
    assertThat(run.err()).hasLineCount(1);
  }

  @Test
  void anIdInLatin1IsRefusedByItsLine() throws IOException {
    Path list =
        Files.writeString(
            folder.resolve("wav.scp"), "good one.wav\ncaf\u00e9 one.wav\n", ISO_8859_1);
    Run run = Run.of("analyze", "--list", list, "-o", folder.resolve("a.ark"));
    assertThat(run.code()).isOne();
    assertThat(run.err()).contains("line 2", "UTF-8");
    assertThat(folder.resolve("a.scp")).content().startsWith("good ").hasLineCount(1);
  }
}
