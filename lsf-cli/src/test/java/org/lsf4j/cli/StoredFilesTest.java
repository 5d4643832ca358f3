package org.lsf4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lsf4j.testvectors.Json;
import org.lsf4j.testvectors.TestData;

/** Files that the commit 7a1c5bc wrote. The codec's own tests hold its stream. */
class StoredFilesTest {
  @TempDir Path folder;

  private Path stored(String name) throws IOException {
    try (InputStream in = StoredFilesTest.class.getResourceAsStream(name)) {
      return Files.write(folder.resolve(name), in.readAllBytes());
    }
  }

  @Test
  void aTrainedCodebookOfVersion1DecodesItsStreamToTheSameSamples() throws IOException {
    Path codebook = stored("version-1.lsfc");
    assertThat(
            Run.of("decode", stored("own-codebook.lsfv"), "-", "--codebook", codebook)
                .clean()
                .bytes())
        .isEqualTo(Files.readAllBytes(stored("own-codebook.wav")));
    assertThat(
            Run.fed("code\n67108863\n", "quantize", "-", "--decode", "--codebook", codebook)
                .clean()
                .numbers(3))
        .hasSize(10);
  }

  @Test
  void anEvaluationOfVersion1HasNoFieldThatIsGoneOrChanged() throws IOException {
    Json old = Json.parse(Files.readString(stored("evaluation-1.json")));
    Path clip = TestData.copy("audio-forms/clean.wav", folder);
    assertCovers(
        old,
        Json.parse(
            Run.of(
                    "evaluate",
                    clip,
                    "--method",
                    "qd",
                    "--budget",
                    1,
                    "--alpha",
                    0.6,
                    "--iterations",
                    4,
                    "--json",
                    "-")
                .clean()
                .out()));
  }

  private static void assertCovers(Json old, Json now) {
    old.keys().stream()
        .filter(key -> !key.equals("file"))
        .forEach(key -> assertCovers(old.get(key), now.get(key)));
    assertThat(now.elements()).hasSameSizeAs(old.elements());
    IntStream.range(0, old.elements().size())
        .forEach(i -> assertCovers(old.elements().get(i), now.elements().get(i)));
    if (old.text().matches("-?\\d.*")) {
      assertThat(now.number()).isCloseTo(old.number(), within(1e-8));
    } else {
      assertThat(now.text()).isEqualTo(old.text());
    }
  }
}
