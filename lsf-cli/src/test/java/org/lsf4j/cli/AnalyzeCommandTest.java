package org.lsf4j.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.cli.io.Console;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LsfAnalyzer;
import org.lsf4j.testvectors.Filters;
import org.lsf4j.testvectors.Machine;
import org.lsf4j.testvectors.Recording;
import org.lsf4j.testvectors.TestData;

class AnalyzeCommandTest {
  private static final byte[] CLEAN = TestData.bytes("audio-forms/clean.wav");

  @TempDir Path folder;

  @Test
  void rowsReadBackAsTheLibrarysFrames() {
    List<double[]> expected = new ArrayList<>();
    short[] pcm = Recording.ENGLISH.pcm();
    new LsfAnalyzer(
            AnalysisSettings.forRate(16_000),
            LsfSolver.exact(16),
            f -> expected.add(f.lsf().clone()))
        .push(pcm, 0, pcm.length);
    Run run = Run.fed(TestData.bytes(Recording.ENGLISH.file()), "analyze", "-").clean();
    assertThat(run.out())
        .startsWith("time,status,gain,lsf1,")
        .contains("lsf16\n0.0,OK,", "\n0.07,OK,");
    assertThat(run.numbers(3)).isEqualTo(Filters.join(expected));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rad", "hz", "cycles", "cos"})
  void everyUnitReadsBackIn(String unit) {
    Run lsf = Run.fed(CLEAN, "analyze", "-", "--unit", unit).clean();
    Run lpc = Run.fed(lsf.bytes(), "convert", "-", "--unit", unit, "--rate", 8000).clean();
    assertThat(Run.fed(lpc.bytes(), "convert", "-").clean().numbers(2))
        .containsExactly(Run.fed(CLEAN, "analyze", "-").numbers(3), within(1e-11));
  }

  @Test
  void aNanSampleLeavesRowsWithEmptyCells() {
    byte[] wav = TestData.bytes("audio-forms/same/float32.wav");
    Arrays.fill(wav, wav.length - 4, wav.length, (byte) -1);
    Run run = Run.fed(wav, "analyze", "-", "--order", 2);
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).hasLineCount(99).endsWith("\n0.97,NOT_FINITE,,,\n");
    assertThat(run.err()).contains("standard input: at 0.97 s: NOT_FINITE");
  }

  @Test
  void shortAndCutAudioGiveWarnings() {
    Run run = Run.fed(Arrays.copyOf(CLEAN, 100), "analyze", "-");
    assertThat(run.code()).isZero();
    assertThat(run.out()).hasLineCount(1);
    assertThat(run.err()).contains("cut short", "shorter than one frame");
  }

  @Test
  void badInputLeavesAnOlderOutputAlone() throws IOException {
    Path page = TestData.copy("audio-forms/refuse/web-page.wav", folder);
    Path out = Files.writeString(folder.resolve("out.csv"), "older");
    Run run = Run.of("analyze", page, "-o", out);
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).hasLineCount(1).contains(page + ": a web page");
    assertThat(out).hasContent("older");
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--order=0", "--method=magic", "--alpha=0.5", "--rate=1", "--hop-ms=NaN", "--x"})
  void aBadCallExitsWithTwo(String flag) {
    Run run = Run.fed(CLEAN, "analyze", "-", flag);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void theInputIsNeverReplaced() throws IOException {
    Path wav = TestData.copy("audio-forms/clean.wav", folder);
    assertThat(Run.of("analyze", wav, "-o", wav).code()).isEqualTo(2);
    assertThat(wav).hasBinaryContent(CLEAN);
  }

  @Test
  void aNumPyArrayStatesItsShapeAndReadsBack() throws IOException {
    Path npy = folder.resolve("lsf.npy");
    Run.fed(CLEAN, "analyze", "-", "-o", npy).clean();
    assertThat(Files.readString(npy, ISO_8859_1))
        .contains("'shape': (98, 10)")
        .hasSize(128 + 98 * 80);
    assertThat(Run.of("convert", npy, "--to", "lpc").clean().out())
        .isEqualTo(Run.fed(Run.fed(CLEAN, "analyze", "-").bytes(), "convert", "-").out());
  }

  @Test
  @EnabledIf(Machine.HAS_FONTS)
  void thePlotShowsTracksOverASpectrogram() throws IOException {
    Path png = folder.resolve("tracks.png");
    Run.fed(TestData.bytes(Recording.ITALIAN.file()), "analyze", "-", "--plot", png).clean();
    BufferedImage image = ImageIO.read(png.toFile());
    List<Color> column =
        IntStream.range(20, 450).mapToObj(y -> new Color(image.getRGB(300, y))).toList();
    assertThat(column)
        .anyMatch(c -> c.getRed() > c.getBlue() + 50)
        .anyMatch(c -> c.getRed() == c.getBlue() && c.getRed() < 220);
  }

  @Test
  void aLiveFrameIsPrintedBeforeMoreAudioIsAskedFor() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<Long> linesAtEachRead = new ArrayList<>();
    InputStream live =
        new ByteArrayInputStream(CLEAN, 0, 44 + 160 * 6) {
          @Override
          public synchronized int read(byte[] bytes, int offset, int length) {
            linesAtEachRead.add(out.toString(UTF_8).lines().count());
            return super.read(bytes, offset, pos == 0 ? 44 : 160);
          }

          @Override
          public synchronized int available() {
            return 0;
          }
        };
    Main.run(new Console(live, out, new PrintStream(new ByteArrayOutputStream())), "analyze", "-");
    assertThat(linesAtEachRead).containsExactly(0L, 0L, 1L, 1L, 2L, 3L, 4L, 5L);
  }

  @ParameterizedTest
  @CsvSource({"Broken pipe, 0, 0", "No space left on device, 1, 1"})
  void onlyAClosedPipeEndsQuietly(String cause, int code, int lines) {
    OutputStream broken =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(cause);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = new Console(new ByteArrayInputStream(CLEAN), broken, new PrintStream(err));
    assertThat(Main.run(console, "analyze", "-")).isEqualTo(code);
    assertThat(err.toString(UTF_8).lines()).hasSize(lines);
  }
}
