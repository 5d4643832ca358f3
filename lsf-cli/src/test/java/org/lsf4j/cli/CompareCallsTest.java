package org.lsf4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.testvectors.Json;
import org.lsf4j.testvectors.Recording;

/** Copies of a recording with only the changes that a call brings. */
class CompareCallsTest {
  private static final int RATE = 8000;
  private static final float[] SPEECH = Recording.ITALIAN.samples();

  @TempDir Path folder;

  private Run compare(float[] reference, float[] test, Object... flags) throws IOException {
    return Run.of(
        Stream.concat(
                Stream.of(
                    "compare",
                    Wavs.write(folder.resolve("a.wav"), reference, RATE),
                    Wavs.write(folder.resolve("b.wav"), test, RATE)),
                Stream.of(flags))
            .toArray());
  }

  private Json figures(float[] reference, float[] test) throws IOException {
    return Json.parse(compare(reference, test, "--json", "-").out());
  }

  @ParameterizedTest
  @ValueSource(ints = {480, 160, -480})
  void aJitterBuffersJumpIsFollowedAndReported(int samples) throws IOException {
    int half = SPEECH.length / 2;
    float[] test = Arrays.copyOf(Arrays.copyOf(SPEECH, half), SPEECH.length + samples);
    int from = half + Math.max(0, -samples);
    System.arraycopy(SPEECH, from, test, from + samples, SPEECH.length - from);
    Json figures = figures(SPEECH, test);
    assertThat(figures.get("meanDb").number()).isLessThan(0.5);
    assertThat(figures.get("files").elements().get(0).get("delayJumps").number()).isEqualTo(1);
    Run text = compare(SPEECH, test);
    assertThat(text.out() + text.err()).contains("jump").doesNotContainIgnoringCase("transparen");
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(ints = {500, -500, 1000})
  void aClocksDriftIsFollowedAndReported(int ppm) throws IOException {
    double step = 1 + ppm * 1e-6;
    float[] test = new float[(int) (SPEECH.length / step)];
    int reach = 64;
    for (int i = 0; i < test.length; i++) {
      double at = i * step;
      for (int k = Math.max(0, (int) at - reach + 1);
          k < Math.min(SPEECH.length, (int) at + reach);
          k++) {
        double x = Math.PI * (at - k);
        test[i] +=
            (float) (SPEECH[k] * (x == 0 ? 1 : Math.sin(x) / x) * (1 + Math.cos(x / reach)) / 2);
      }
    }
    Json figures = figures(SPEECH, test);
    assertThat(figures.get("meanDb").number()).isLessThan(1);
    assertThat(Math.abs(figures.get("files").elements().get(0).get("driftPpm").number()))
        .isCloseTo(Math.abs(ppm), within(25.0));
  }

  @Test
  void anOffsetCostsNothing() throws IOException {
    float[] test = SPEECH.clone();
    IntStream.range(0, test.length).forEach(i -> test[i] += 0.004f);
    assertThat(figures(SPEECH, test).get("meanDb").number()).isLessThan(0.05);
  }

  @Test
  void mutedSpeechIsReported() throws IOException {
    float[] test = SPEECH.clone();
    Arrays.fill(test, test.length / 3, 2 * test.length / 3, 0);
    Run run = compare(SPEECH, test);
    assertThat(run.out() + run.err()).contains("muted");
  }

  @ParameterizedTest
  @CsvSource({"0.3,0", "0.3,23", "0.5,-41", "1,137"})
  void theDelayOfAShortClipIsExact(double seconds, int delay) throws IOException {
    for (int start = RATE; start < 5 * RATE; start += RATE) {
      float[] clip = Arrays.copyOfRange(SPEECH, start, start + (int) (seconds * RATE));
      Json file = figures(clip, Wavs.delayed(clip, delay, 1)).get("files").elements().get(0);
      assertThat(file.get("delaySamples").number()).isEqualTo(delay);
    }
  }
}
