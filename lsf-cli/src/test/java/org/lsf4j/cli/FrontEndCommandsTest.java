package org.lsf4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.testvectors.Filters;
import org.lsf4j.testvectors.Json;
import org.lsf4j.testvectors.Recording;
import org.lsf4j.testvectors.TestData;

class FrontEndCommandsTest {
  @TempDir Path folder;
  private Path clip;

  @BeforeEach
  void copy() throws IOException {
    clip = TestData.copy("audio-forms/clean.wav", folder);
  }

  @Test
  void framesAreSetInSamplesAndCentredAsLibrosaDoes() {
    List<String> rows =
        Run.of("analyze", clip, "--center", "--frame-samples", 256, "--hop-samples", 64)
            .clean()
            .out()
            .lines()
            .toList();
    assertThat(rows).hasSize(2 + 8000 / 64);
    assertThat(rows.get(126)).startsWith("1.0,OK,");
    assertThat(Run.of("analyze", clip, "--hop-samples", 80, "--hop-ms", 10).code()).isEqualTo(2);
    assertThat(Run.of("analyze", clip, "--rate", 22_050).err())
        .containsOnlyOnce("the hop is 221 samples");
    Run.of("analyze", clip, "--rate", 22_050, "--frame-samples", 512, "--hop-samples", 256).clean();
    assertThat(
            Json.parse(Run.of("evaluate", clip, "--center", "--json", "-").out())
                .get("groups")
                .elements()
                .get(0)
                .get("frames")
                .number())
        .isEqualTo(101);
  }

  @ParameterizedTest
  @CsvSource({
    "lpc,autocorrelation,a0",
    "reflection,autocorrelation,k1",
    "lpc,burg,a0",
    "reflection,burg,k1"
  })
  void everyFormConvertsToTheSameLsfs(String form, String method, String column) {
    String table = Run.of("analyze", clip, "--to", form, "--lpc", method).clean().out();
    assertThat(table).startsWith("time,status,gain," + column + ",");
    assertThat(Run.fed(table, "convert", "-").clean().numbers(2))
        .containsExactly(Run.of("analyze", clip, "--lpc", method).numbers(3), within(1e-10));
  }

  @Test
  void binaryFormatsHoldTheGainAndTheSameValues() {
    double[] expected = Run.of("analyze", clip).numbers(2);
    byte[] sptk = Run.of("analyze", clip, "--format", "sptk4").clean().bytes();
    double[] values = new double[sptk.length / 8];
    ByteBuffer.wrap(sptk).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(values);
    assertThat(values).isEqualTo(expected);
    assertThat(Run.of("analyze", clip, "--format", "npy", "--gain-first").clean().bytes())
        .endsWith(sptk);
    assertThat(Run.of("analyze", clip, "--format", "sptk3", "--to", "lpc").clean().bytes())
        .hasSize(sptk.length / 2);
  }

  @Test
  void failedFramesAreFilledAndStillTell() throws IOException {
    float[] samples = Arrays.copyOf(Recording.ITALIAN.samples(), 8000);
    samples[4000] = Float.NaN;
    Path broken = Wavs.write(folder.resolve("nan.wav"), samples, 8000);
    Run last = Run.of("analyze", broken, "--fill", "last");
    List<String> rows = last.out().lines().toList();
    assertThat(last.code()).isEqualTo(1);
    assertThat(rows.get(49)).isEqualTo(rows.get(48).replace("0.47,OK", "0.48,NOT_FINITE"));
    assertThat(Run.of("analyze", broken, "--fill", "flat", "--to", "lpc", "--order", 2).out())
        .contains("0.48,NOT_FINITE,0.0,1.0,0.0,0.0\n");
  }

  @Test
  void aFolderIsMirroredAndNothingIsOverwrittenOrDropped() throws IOException {
    Path in = folder.resolve("in");
    Path first = Wavs.write(in.resolve("a/x.au"), Recording.ITALIAN.samples(), 8000);
    Path second = Wavs.write(in.resolve("a/x.wav"), Recording.ENGLISH.samples(), 16_000);
    Path third = Wavs.write(in.resolve("b.c/y"), Recording.RUSSIAN.samples(), 8000);
    Files.writeString(in.resolve("a/x.PHN"), "0 100 h#\n");
    Files.writeString(in.resolve("bad.wav"), "RIFF");
    Path out = in.resolve("out");
    for (int again = 0; again < 2; again++) {
      Run run = Run.of("analyze", in, clip, "--output-dir", out, "--center");
      assertThat(run.code()).isEqualTo(1);
      assertThat(run.err()).contains("bad.wav", "x.wav.csv", "1 of 5");
      Map.of("a/x.csv", first, "a/x.wav.csv", second, "b.c/y.csv", third, "clean.csv", clip)
          .forEach(
              (name, audio) ->
                  assertThat(out.resolve(name))
                      .hasBinaryContent(Run.of("analyze", audio, "--center").bytes()));
      try (Stream<Path> all = Files.walk(out)) {
        assertThat(all.filter(Files::isRegularFile)).hasSize(5);
      }
    }
    Path disguised = Files.copy(clip, folder.resolve("clean.csv"));
    assertThat(Run.of("analyze", clip, "--output-dir", folder).err()).contains("would destroy");
    assertThat(disguised).hasSameBinaryContentAs(clip);
    assertThat(Run.of("analyze", clip, clip).code()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--order=16",
        "--center",
        "--hop-samples=1001",
        "--hop-samples=3",
        "--lpc=burg",
        "--frame-samples=900000"
      })
  void theResidualGivesTheRecordingBack(String flag) throws Exception {
    float[] speech = Arrays.copyOf(Recording.ENGLISH.samples(), 70_001);
    Path table = folder.resolve("t.csv");
    Path residual = folder.resolve("r.wav");
    Path back = folder.resolve("back.wav");
    assertThat(
            Run.of(
                    "analyze",
                    Wavs.write(folder.resolve("s.wav"), speech, 22_050),
                    flag,
                    "-o",
                    table,
                    "--residual",
                    residual)
                .code())
        .isZero();
    assertThat(Run.of("synthesize", table, residual, back).code()).isZero();
    float[] got = Wavs.read(back);
    assertThat(got).hasSameSizeAs(speech);
    double error =
        IntStream.range(0, got.length).mapToDouble(i -> Math.pow(got[i] - speech[i], 2)).sum();
    assertThat(error).isLessThan(1e-10 * energy(speech));
    if (!flag.contains("900000")) {
      assertThat(energy(Wavs.read(residual))).isLessThan(energy(speech) / 3);
    }
  }

  private static double energy(float[] samples) {
    return Arrays.stream(Filters.widen(samples)).map(x -> x * x).sum();
  }

  @Test
  void wildLsfsStayStableAndBadRowsAreNamed() throws Exception {
    Random random = new Random(1);
    StringBuilder table = new StringBuilder("time,lsf1,lsf2,lsf3,lsf4\n");
    for (int row = 0; row < 100; row++) {
      table.append(row / 100.0);
      random.doubles(4, 0.1, 3).sorted().forEach(w -> table.append(',').append(w));
      table.append('\n');
    }
    Path out = folder.resolve("out.wav");
    Run.fed(table.toString(), "synthesize", "-", clip, out).clean();
    assertThat(Arrays.stream(Filters.widen(Wavs.read(out))).map(Math::abs).max().orElseThrow())
        .isLessThan(1000);
    assertThat(Run.fed(table + "1.0,2,1,3,3.1\n", "synthesize", "-", clip, out).err())
        .contains("line 102: UNSTABLE");
    assertThat(Run.fed(table + "0.5,1,2,3,3.1\n", "synthesize", "-", clip, out).err())
        .contains("line 102: times must rise");
    assertThat(Run.fed("lsf1,lsf2\n1,2\n", "synthesize", "-", clip, out).err())
        .contains("column named time");
  }

  @Test
  void isfsGoBothWays() {
    Run isf = Run.fed("1,0,0,0.5", "convert", "-", "--to", "isf").clean();
    assertThat(isf.out()).startsWith("frame,status,isf1,isf2,isf3\n");
    assertThat(isf.numbers(2))
        .containsExactly(new double[] {Math.PI / 3, 2 * Math.PI / 3, Math.PI / 6}, within(1e-14));
    assertThat(Run.fed(isf.out(), "convert", "-").clean().numbers(2))
        .containsExactly(new double[] {1, 0, 0, 0.5}, within(1e-14));
    Run lsf = Run.of("analyze", clip);
    assertThat(
            Run.fed(
                    Run.fed(lsf.out(), "convert", "-", "--to", "isf").out(),
                    "convert",
                    "-",
                    "--to",
                    "lsf")
                .clean()
                .numbers(2))
        .containsExactly(lsf.numbers(3), within(1e-10));
  }
}
