package org.lsf4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What analyze does to an output folder, on a first run and on later ones. */
class FoldersTest {
  @TempDir Path folder;

  private Path recording(String name, int rate) throws IOException {
    Random random = new Random(name.hashCode());
    float[] noise = new float[rate / 4];
    IntStream.range(0, noise.length).forEach(i -> noise[i] = (float) (0.1 * random.nextGaussian()));
    return Wavs.write(folder.resolve(name), noise, rate);
  }

  private Run analyze(Object... flags) {
    return Run.of(
        Stream.concat(
                Stream.of("analyze", folder.resolve("in"), "--output-dir", folder.resolve("out")),
                Stream.of(flags))
            .toArray());
  }

  private Map<Path, String> outputs() throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder.resolve("out"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file, Files.readString(file));
      }
    }
    return contents;
  }

  @Test
  void speakersKeepTheirFolders() throws IOException {
    Run run =
        Run.of(
            "analyze",
            recording("in/ann/one.wav", 8000).getParent(),
            recording("in/bo/one.wav", 8000).getParent(),
            "--output-dir",
            folder.resolve("out"));
    assertThat(run.code()).isZero();
    for (String speaker : List.of("ann", "bo")) {
      assertThat(folder.resolve("out/" + speaker + "/one.csv"))
          .hasBinaryContent(
              Run.of("analyze", folder.resolve("in/" + speaker + "/one.wav")).bytes());
    }
  }

  @Test
  void aTableDoesNotOutliveItsRecording() throws IOException {
    Path one = recording("in/one.wav", 8000);
    analyze().clean();
    Files.writeString(one, "no audio");
    assertThat(analyze().code()).isEqualTo(1);
    assertThat(folder.resolve("out/one.csv")).doesNotExist();
    assertThat(folder.resolve("out/one.csv.stale")).isNotEmptyFile();
  }

  @Test
  void onlyOurOwnTablesAreReplaced() throws IOException {
    recording("in/one.wav", 8000);
    Path two = recording("in/two.wav", 8000);
    Path labels = Files.writeString(folder.resolve("in/one.csv"), "start,label\n0,yes\n");
    Path older =
        Files.write(folder.resolve("in/two.csv"), Run.of("analyze", two, "--order", 4).bytes());
    assertThat(Run.of("analyze", two.getParent(), "--output-dir", two.getParent()).err())
        .contains("one.csv");
    assertThat(labels).hasContent("start,label\n0,yes\n");
    assertThat(older).hasBinaryContent(Run.of("analyze", two).bytes());
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void eachLinkGetsItsTable() throws IOException {
    Files.createSymbolicLink(folder.resolve("in/two.wav"), recording("in/one.wav", 8000));
    analyze().clean();
    assertThat(folder.resolve("out/two.csv")).hasSameBinaryContentAs(folder.resolve("out/one.csv"));
  }

  @Test
  void mixedRatesAreNamedOnce() throws IOException {
    recording("in/a.wav", 8000);
    recording("in/b.wav", 16000);
    recording("in/c.wav", 44100);
    assertThat(analyze().err()).containsOnlyOnce("--rate");
    analyze("--rate", 8000).clean();
  }

  @Test
  void aResumedRunEndsAsAWholeOneAndRedoesOnlyWhatItMust() throws IOException {
    for (String name : List.of("a", "b", "c")) {
      recording("in/" + name + ".wav", 8000);
    }
    analyze().clean();
    Map<Path, String> whole = outputs();
    FileTime longAgo = FileTime.fromMillis(1_000_000);
    Files.setLastModifiedTime(folder.resolve("out/a.csv"), longAgo);
    Files.delete(folder.resolve("out/b.csv"));
    Files.write(
        folder.resolve("out/c.csv"), Files.readAllLines(folder.resolve("out/c.csv")).subList(0, 3));
    assertThat(analyze("--resume", "--threads", 1).code()).isZero();
    assertThat(outputs()).isEqualTo(whole);
    assertThat(Files.getLastModifiedTime(folder.resolve("out/a.csv"))).isEqualTo(longAgo);
    assertThat(analyze("--resume", "--order", 12).code()).isZero();
    assertThat(Files.readString(folder.resolve("out/a.csv"))).contains("lsf12");
  }

  @Test
  void aNameThatLooksLikeASettingStaysAsItIs() throws IOException {
    Path file = Files.write(folder.resolve("withRawRate rawRate.wav"), new byte[100]);
    assertThat(Run.of("analyze", file).err()).contains("withRawRate rawRate.wav", "--raw-rate");
  }
}
