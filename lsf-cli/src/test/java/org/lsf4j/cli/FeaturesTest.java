package org.lsf4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lsf4j.testvectors.Recording;

/** Cepstra, formants and Kaldi's framing, from audio whose answer is known. */
class FeaturesTest {
  private static final int RATE = 10_000;

  @TempDir Path folder;

  /** Filters pulses through a glottal slope and a resonator for each formant. */
  private static float[] vowel(double pitch, double... formants) {
    double[] wave = new double[RATE / 2];
    for (double at = 0; at < wave.length; at += RATE / pitch) {
      wave[(int) at] = 1;
    }
    for (int i = 1; i < wave.length; i++) {
      wave[i] += 0.97 * wave[i - 1];
    }
    for (int k = 0; k < formants.length; k++) {
      double radius = Math.exp(-Math.PI * (70 + 30 * k) / RATE);
      double twiceReal = 2 * radius * Math.cos(2 * Math.PI * formants[k] / RATE);
      for (int i = 2; i < wave.length; i++) {
        wave[i] += twiceReal * wave[i - 1] - radius * radius * wave[i - 2];
      }
    }
    double peak = Arrays.stream(wave).map(Math::abs).max().orElseThrow();
    float[] samples = new float[wave.length];
    IntStream.range(0, wave.length).forEach(i -> samples[i] = (float) (0.5 * wave[i] / peak));
    return samples;
  }

  /**
   * The vowels of heed, head, hod and who'd: the means of Peterson and Barney (1952), for men and
   * for women.
   */
  @ParameterizedTest
  @CsvSource({
    "120,270,2290,3010",
    "120,530,1840,2480",
    "120,730,1090,2440",
    "120,300,870,2240",
    "210,310,2790,3310",
    "210,610,2330,2990",
    "210,850,1220,2810",
    "210,370,950,2670"
  })
  void theFormantsOfAVowelAreFound(double pitch, double f1, double f2, double f3)
      throws IOException {
    Path file = Wavs.write(folder.resolve("a.wav"), vowel(pitch, f1, f2, f3, 3900, 4600), RATE);
    double[] rows =
        Run.of(
                "analyze",
                file,
                "--to",
                "formants",
                "--formants",
                2,
                "--order",
                10,
                "--pre-emphasis",
                0.97)
            .clean()
            .numbers(3);
    for (int k = 0; k < 2; k++) {
      int column = 2 * k;
      double[] track =
          IntStream.range(0, rows.length / 4)
              .mapToDouble(n -> rows[4 * n + column])
              .sorted()
              .toArray();
      double truth = k == 0 ? f1 : f2;
      assertThat(track[track.length / 2]).isCloseTo(truth, within(Math.max(40, 0.05 * truth)));
    }
  }

  @Test
  void theCepstrumOfOnePoleIsItsSeries() throws IOException {
    Path file = Wavs.write(folder.resolve("a.wav"), vowel(120, 500), RATE);
    double[] lpc = Run.of("analyze", file, "--to", "lpc", "--order", 1).clean().numbers(2);
    double[] cepstrum =
        Run.of("analyze", file, "--to", "cepstrum", "--order", 1, "--cepstra", 5)
            .clean()
            .numbers(3);
    assertThat(cepstrum[0]).isCloseTo(Math.log(lpc[0]), within(1e-12));
    for (int n = 1; n <= 5; n++) {
      assertThat(cepstrum[n]).isCloseTo(Math.pow(-lpc[2], n) / n, within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource({"22050,22050,100", "16000,16079,100", "16000,16080,101", "8000,40,1"})
  void withoutSnippingEachHopHasAFrame(int rate, int samples, int frames) throws IOException {
    Path file =
        Wavs.write(
            folder.resolve("a.wav"), Arrays.copyOf(Recording.ITALIAN.samples(), samples), rate);
    assertThat(Run.of("analyze", file, "--snip-edges=false", "--frame-ms", 25).out())
        .hasLineCount(1 + frames);
  }
}
