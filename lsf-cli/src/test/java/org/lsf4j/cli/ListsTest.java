package org.lsf4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lsf4j.testvectors.TestData;

/** Corpora given as lists, and Kaldi archives. */
class ListsTest {
  @TempDir Path folder;
  private Path speech;
  private Path out;

  @BeforeEach
  void copyARecording() throws IOException {
    speech = Files.move(TestData.copy("user-files/clean.wav", folder), folder.resolve("a b.wav"));
    out = folder.resolve("out");
  }

  private Path list(String name, String... lines) throws IOException {
    return Files.writeString(folder.resolve(name), "\uFEFF" + String.join("\r\n", lines) + "\r\n");
  }

  private byte[] tableOfCut(int from, int to) throws IOException {
    return Run.of(
            "analyze",
            Wavs.write(
                folder.resolve("cut.wav"),
                Arrays.copyOfRange(Wavs.samples(speech), from, to),
                8000))
        .bytes();
  }

  private List<String> tables() throws IOException {
    try (Stream<Path> files = Files.walk(out)) {
      return files
          .map(file -> out.relativize(file).toString())
          .filter(name -> name.endsWith(".csv"))
          .toList();
    }
  }

  @Test
  void eachFormIsToldByItsContent() throws IOException {
    String json = speech.toString().replace("\\", "\\\\");
    Map<Path, byte[]> expected =
        Map.of(
            list("1", speech.toString()),
            tableOfCut(0, 24000),
            list("2", "id " + speech),
            tableOfCut(0, 24000),
            list("3", folder.toString(), "a b.wav\t24000"),
            tableOfCut(0, 24000),
            list("quoted", "\"" + folder + "\"", "\"a b.wav\"\t\"2.4E+04\""),
            tableOfCut(0, 24000),
            list("4", "{\"audio_filepath\": \"" + json + "\", \"offset\": 0.5, \"duration\": 1}"),
            tableOfCut(4000, 12000));
    for (Map.Entry<Path, byte[]> form : expected.entrySet()) {
      out = folder.resolve("out" + form.getKey().getFileName());
      Run.of("analyze", "--list", form.getKey(), "--output-dir", out).clean();
      assertThat(tables()).hasSize(1);
      assertThat(out.resolve(tables().get(0))).hasBinaryContent(form.getValue());
      assertThat(Run.of("evaluate", "--list", form.getKey()).clean().out()).contains("8000 Hz");
    }
  }

  @Test
  void segmentsAreTheFramesOfTheirOwnSamples() throws IOException {
    Run run =
        Run.of(
            "analyze",
            "--list",
            list("wav.scp", "r " + speech),
            "--output-dir",
            out,
            "--segments",
            list("segments", "late r 1.0125 -1", "early r 0.25 1.5", "past r 2 9", "lost x 0 1"));
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("line 3", "line 4");
    assertThat(tables()).containsExactlyInAnyOrder("late.csv", "early.csv");
    assertThat(out.resolve("late.csv")).hasBinaryContent(tableOfCut(8100, 24000));
    assertThat(out.resolve("early.csv")).hasBinaryContent(tableOfCut(2000, 12000));
  }

  @Test
  void badEntriesAreNamedByLineAndTheRestIsDone() throws IOException {
    Path ran = folder.resolve("ran");
    Run run =
        Run.of(
            "analyze",
            "--output-dir",
            out,
            "--list",
            list(
                "wav.scp",
                "one " + speech,
                "shell touch " + ran + " |",
                "gone none.wav",
                "one " + speech,
                "../up " + speech,
                "two " + speech));
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("line 2", "command", "line 3", "line 4");
    assertThat(tables()).contains("one.csv", "two.csv");
    assertThat(ran).doesNotExist();
    assertThat(folder.resolve("up.csv")).doesNotExist();
  }

  @Test
  void anArchiveHasKaldisBytesInTheListsOrder() throws IOException {
    Path archive = folder.resolve("feats.ark");
    Object[] call = {
      "analyze",
      "--list",
      list("wav.scp", "r " + speech),
      "--segments",
      list("segments", "z r 1 1.04", "a r 0.5 0.54"),
      "-o",
      archive
    };
    Run.of(call).clean();
    ByteBuffer expected = ByteBuffer.allocate(2 * 97).order(ByteOrder.LITTLE_ENDIAN);
    for (String id : List.of("z", "a")) {
      expected.put((id + " \0BFM \4").getBytes(UTF_8)).putInt(2).put((byte) 4).putInt(10);
      int from = id.equals("z") ? 8000 : 4000;
      double[] rows = new Run(0, tableOfCut(from, from + 320), "").numbers(2);
      IntStream.range(0, rows.length)
          .filter(i -> i % 11 > 0)
          .forEach(i -> expected.putFloat((float) rows[i]));
    }
    assertThat(archive).hasBinaryContent(expected.array());
    assertThat(Files.readAllLines(folder.resolve("feats.scp")))
        .containsExactly("z " + archive + ":2", "a " + archive + ":99");
    assertThat(Run.of(Stream.concat(Stream.of(call), Stream.of("--resume")).toArray()).code())
        .isEqualTo(2);
  }

  @Test
  void twoListsArePairedById() throws IOException {
    Path copy =
        Wavs.write(folder.resolve("copy.wav"), Wavs.delayed(Wavs.samples(speech), 37, 1), 8000);
    Run run =
        Run.of(
            "compare",
            "--list",
            list("ref", "one " + speech, "two " + speech),
            list("test", "three " + copy, "one " + copy));
    assertThat(run.out()).containsPattern("278 +37 +one");
    assertThat(run.out() + run.err()).contains("two", "three");
  }
}
