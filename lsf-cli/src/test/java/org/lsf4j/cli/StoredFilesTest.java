package org.lsf4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.testvectors.Json;
import org.lsf4j.testvectors.TestData;

/**
 * Files that the commit 7a1c5bc wrote; under second-release, 2ebfd8f; under 1.0.0, bd3fcfa; and
 * under 1.1.0, that release. The codec's own tests hold the stream.
 */
class StoredFilesTest {
  @TempDir Path folder;

  private Path stored(String name) throws IOException {
    try (InputStream in = StoredFilesTest.class.getResourceAsStream(name)) {
      return Files.write(folder.resolve(Path.of(name).getFileName()), in.readAllBytes());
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

  @ParameterizedTest
  @ValueSource(strings = {"narrowband", "wideband"})
  void theBestEffortGivesTheOldCodesAndTheyDecodeAlikeAfterALossToo(String name)
      throws IOException {
    Path codes = stored("second-release/" + name + "-codes.csv");
    String table = Files.readString(codes);
    Path lsfs = stored("second-release/" + name + "-lsf.csv");
    assertThat(Run.of("quantize", lsfs, "--codebook", name, "--effort", "best").clean().out())
        .isEqualTo(table);
    assertThat(Run.of("quantize", codes, "--codebook", name, "--decode").clean().out())
        .isEqualTo(table);
    String lossy = table.replaceAll("(?m)^(4|8|9),OK,\\d+", "$1,OK,");
    assertThat(
            Run.fed(lossy, "quantize", "-", "--codebook", name, "--decode")
                .out()
                .lines()
                .filter(line -> line.contains("OK")))
        .hasSizeGreaterThan(10)
        .isEqualTo(
            Files.readAllLines(stored("second-release/" + name + "-after-loss.csv")).stream()
                .filter(line -> line.contains("OK"))
                .toList());
  }

  @Test
  void aTrainedCodebookOfVersion2DecodesItsCodesAlike() throws IOException {
    Path codes = stored("second-release/version-2-codes.csv");
    assertThat(
            Run.of(
                    "quantize",
                    codes,
                    "--decode",
                    "--codebook",
                    stored("second-release/version-2.lsfc"))
                .clean()
                .out())
        .isEqualTo(Files.readString(codes));
  }

  @Test
  void aTableWithItsResidualGivesTheRecordingAgain() throws Exception {
    Path again = folder.resolve("again.wav");
    Run.of(
            "synthesize",
            stored("second-release/table.csv"),
            stored("second-release/residual.wav"),
            again)
        .clean();
    float[] speech = new float[4000];
    try (AudioSource source =
        AudioSource.open(stored("second-release/speech.wav"), AudioOptions.DEFAULT)) {
      speech = Arrays.copyOf(speech, source.read(speech));
    }
    assertThat(Wavs.read(again)).hasSize(3200).containsExactly(speech, within(1e-6f));
  }

  @Test
  void aComparisonOfVersion1HasNoFieldThatIsGoneOrChanged() throws IOException {
    Path speech = stored("second-release/speech.wav");
    assertCovers(
        Json.parse(Files.readString(stored("second-release/comparison-1.json"))),
        Json.parse(Run.of("compare", speech, speech, "--json", "-").clean().out()));
  }

  @Test
  void aTrainedCodebookOfVersion3DecodesAlikeAfterALossToo() throws IOException {
    assertThat(
            Run.of(
                    "quantize",
                    stored("1.0.0/lossy-codes.csv"),
                    "--decode",
                    "--codebook",
                    stored("1.0.0/version-3.lsfc"))
                .out())
        .contains("CONCEALED")
        .isEqualTo(Files.readString(stored("1.0.0/lossy-decoded.csv")));
  }

  @Test
  void aDescribedArrayAndItsPlacedResidualGiveTheRecordingAgain() throws Exception {
    stored("1.0.0/table.npy.lsf.json");
    Path again = folder.resolve("again.wav");
    Run.of("synthesize", stored("1.0.0/table.npy"), stored("1.0.0/residual.wav"), again).clean();
    assertThat(Wavs.read(again))
        .containsExactly(Wavs.samples(stored("second-release/speech.wav")), within(1e-5f));
  }

  @Test
  void aFoldersDescriptionAndAnArchiveStillSayWhatTheyHold() throws IOException {
    stored("1.0.0/tables.lsf.json");
    stored("1.0.0/feats.ark.lsf.json");
    Path speech = stored("second-release/speech.wav");
    double[] filters = Run.of("analyze", speech, "--to", "lpc").numbers(3);
    for (String table :
        List.of(stored("1.0.0/speech.sptk3").toString(), stored("1.0.0/feats.ark") + ":7")) {
      assertThat(Run.of("convert", table, "--to", "lpc").clean().numbers(2))
          .containsExactly(filters, within(1e-4));
    }
  }

  @Test
  void aWarpedCodebookTableAndResidualKeepTheirMeaning() throws Exception {
    Path codes = stored("1.1.0/codes.csv");
    Path codebook = stored("1.1.0/version-4.lsfc");
    assertThat(
            Run.of(
                    "quantize",
                    codes,
                    "--decode",
                    "--codebook",
                    codebook,
                    "--warp",
                    0.31,
                    "--gamma",
                    "-1/2")
                .clean()
                .out())
        .isEqualTo(Files.readString(codes));
    stored("1.1.0/warped.npy.lsf.json");
    Path again = folder.resolve("again.wav");
    Run.of("synthesize", stored("1.1.0/warped.npy"), stored("1.1.0/residual.wav"), again).clean();
    assertThat(Wavs.read(again))
        .containsExactly(Wavs.samples(stored("second-release/speech.wav")), within(1e-5f));
  }

  private static void assertCovers(Json old, Json now) {
    old.keys().stream()
        .filter(key -> !key.matches("file|reference|test"))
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
