package org.lsf4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lsf4j.testvectors.Json;
import org.lsf4j.testvectors.Recording;

/** A warp goes through every command, or is refused. */
class WarpedTablesTest {
  private static final String[] WARP = {"--warp", "mel", "--gamma", "-1/3"};

  @TempDir Path folder;
  private Path wav;
  private Path table;

  @BeforeEach
  void analyse() throws IOException {
    wav =
        Wavs.write(
            folder.resolve("a.wav"), Arrays.copyOf(Recording.ITALIAN.samples(), 24_000), 8000);
    table = folder.resolve("a.csv");
    Run.of("analyze", wav, WARP, "-o", table, "--residual", folder.resolve("r.wav")).clean();
  }

  private static double meanDb(Object... args) {
    return Json.parse(Run.of("compare", args, "--json", "-").clean().out()).get("meanDb").number();
  }

  @Test
  void theResidualGivesTheSpeechBackAndNeedsTheWarp() throws Exception {
    Path out = folder.resolve("out.wav");
    Path bare = Files.copy(table, folder.resolve("bare.csv"));
    Run.of("synthesize", table, folder.resolve("r.wav"), out).clean();
    assertThat(Wavs.read(out)).containsExactly(Wavs.read(wav), within(1e-5f));
    assertThat(Run.of("synthesize", bare, folder.resolve("r.wav"), out).err())
        .contains("warp 0.31, gamma -1/3", "--warp");
    Run.of("synthesize", bare, folder.resolve("r.wav"), out, WARP, "--rate", 8000).clean();
    assertThat(Wavs.read(out)).containsExactly(Wavs.read(wav), within(1e-5f));
  }

  @Test
  void aDescriptionOrTheFlagsDecideTheSpectrum() throws IOException {
    Path rough = folder.resolve("rough.csv");
    Run.of("analyze", wav, WARP, "--method", "qd", "-o", rough).clean();
    Path filters = folder.resolve("filters.npy");
    Run.of("convert", rough, "-o", filters).clean();
    double described = meanDb(table, filters);
    Path[] bare = {
      Files.copy(table, folder.resolve("x.csv")), Files.copy(rough, folder.resolve("y.csv"))
    };
    assertThat(meanDb(bare, "--warp", 0.31, "--gamma", -0.333)).isCloseTo(described, within(1e-6));
    assertThat(meanDb((Object) bare)).isLessThan(described / 2);
    assertThat(meanDb(wav, rough, WARP))
        .isCloseTo(
            Json.parse(Run.of("evaluate", wav, WARP, "--method", "qd", "--json", "-").out())
                .get("groups")
                .elements()
                .get(0)
                .get("methods")
                .elements()
                .get(0)
                .get("meanDb")
                .number(),
            within(1e-9));
    assertThat(Run.of("compare", table, rough).out())
        .contains("warp 0.31, gamma -1/3", "linear frequency axis");
  }

  @Test
  void whatCannotHonourAWarpRefusesIt() throws IOException {
    Path plain = folder.resolve("plain.csv");
    Run.of("analyze", wav, "-o", plain).clean();
    for (Run run :
        List.of(
            Run.of("analyze", wav, WARP, "--to", "formants"),
            Run.of("analyze", wav, WARP, "--lpc", "burg"),
            Run.of("analyze", wav, "--alpha", 0.42),
            Run.of("convert", table, "--to", "cepstrum"),
            Run.of("convert", table, "--warp", 0.42),
            Run.of("convert", plain, WARP),
            Run.of("compare", plain, table),
            Run.of("compare", table, table, "--measure", "cd"),
            Run.of("quantize", table, "--codebook", "narrowband"),
            Run.of("evaluate", wav, WARP, "--quantize"))) {
      assertThat(run.code()).isPositive();
      assertThat(run.err()).contains("warp");
    }
  }

  @Test
  void aResumedRunDoesNotKeepTablesOfAnotherWarp() throws IOException {
    Path out = folder.resolve("out");
    Run.of("analyze", wav, WARP, "--white-noise", 1e-9, "--output-dir", out);
    Run.of("analyze", wav, "--output-dir", out, "--resume");
    assertThat(out.resolve("a.csv")).hasContent(Run.of("analyze", wav).out());
  }

  @Test
  void aCodebookKeepsTheWarpOfItsTables() throws IOException {
    Path codebook = folder.resolve("c.lsfc");
    Path coded = folder.resolve("coded.csv");
    Run.of("analyze", wav, WARP, "--hop-ms", 1, "--order", 4, "-o", table).clean();
    assertThat(Run.of("train", table, "--bits", 8, "-o", codebook).code()).isZero();
    Run.of("analyze", wav, WARP, "--hop-ms", 20, "--order", 4, "-o", table).clean();
    Run.of("quantize", table, "--codebook", codebook, "-o", coded).clean();
    assertThat(meanDb(table, coded)).isBetween(0.1, 4.0);
    assertThat(Run.of("evaluate", wav, "--codebook", codebook).clean().out())
        .contains("warp 0.31, gamma -1/3");
    assertThat(Run.fed(Files.readString(table), "quantize", "-", "--codebook", codebook).err())
        .contains("nothing states its warp");
  }
}
