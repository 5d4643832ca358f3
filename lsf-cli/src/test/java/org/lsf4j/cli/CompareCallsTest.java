package org.lsf4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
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
    Json figures = figures(SPEECH, resampled((int) (SPEECH.length / step), i -> i * step));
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

  /** Takes where in the speech each sample lies. */
  private static float[] resampled(int length, IntToDoubleFunction place) {
    float[] test = new float[length];
    int reach = 64;
    for (int i = 0; i < test.length; i++) {
      double at = place.applyAsDouble(i);
      for (int k = Math.max(0, (int) at - reach + 1);
          k < Math.min(SPEECH.length, (int) at + reach);
          k++) {
        double x = Math.PI * (at - k);
        test[i] +=
            (float) (SPEECH[k] * (x == 0 ? 1 : Math.sin(x) / x) * (1 + Math.cos(x / reach)) / 2);
      }
    }
    return test;
  }

  private static float[] joined(float[]... parts) {
    FloatBuffer all = FloatBuffer.allocate(Stream.of(parts).mapToInt(part -> part.length).sum());
    Stream.of(parts).forEach(all::put);
    return all.array();
  }

  private static float[] seconds(double from, double to) {
    return Arrays.copyOfRange(SPEECH, (int) (from * RATE), (int) (to * RATE));
  }

  @Test
  void aDriftThatTurnsRoundIsFollowedAndReported() throws IOException {
    int half = 7 * RATE;
    Run run =
        compare(
            seconds(0, 14),
            resampled(2 * half, i -> i + 0.0015 * (half - Math.abs(i - half))),
            "--json",
            "-");
    assertThat(run.err()).contains("changing rate");
    assertThat(Json.parse(run.out()).get("meanDb").number()).isLessThan(0.6);
  }

  @Test
  void silenceThatIsLongerThanTheSearchIsFound() throws IOException {
    Run run =
        compare(
            seconds(0, 12), joined(seconds(0, 6), new float[9600], seconds(6, 12)), "--json", "-");
    assertThat(run.err()).contains("+1200 ms at 6.0");
    assertThat(run.code()).isZero();
    assertThat(Json.parse(run.out()).get("meanDb").number()).isLessThan(0.05);
  }

  @Test
  void speechThatIsCutOutOrReplacedIsNamedAndLeftOut() throws IOException {
    for (float[] test :
        List.of(joined(seconds(0, 8), seconds(9.5, 12)), joined(seconds(0, 8), seconds(20, 24)))) {
      Run run = compare(seconds(0, 12), test, "--json", "-");
      assertThat(run.err()).containsPattern("delay is lost.* from [78]\\.\\d\\d to");
      assertThat(run.code()).isEqualTo(1);
      assertThat(Json.parse(run.out()).get("meanDb").number()).isLessThan(0.1);
    }
  }

  @Test
  void aMutedPartOfRepeatedSpeechIsNotFoundElsewhere() throws IOException {
    float[] part = seconds(0, 3);
    assertThat(
            compare(
                    joined(part, part, part, part),
                    joined(part, new float[part.length], part, part))
                .err())
        .contains("muted")
        .doesNotContain("jump");
  }

  /** Each block comes up to 1 ms off, with a trend, as a vocoder's pitch pulses do. */
  @Test
  void delaysThatWanderFromBlockToBlockAreNoDrift() throws IOException {
    Random random = new Random(1);
    int[] shifts = IntStream.range(0, 16).map(block -> 3 * block / 2 + random.nextInt(9)).toArray();
    assertThat(compare(seconds(1, 5), resampled(4 * RATE, i -> RATE + i - shifts[i / 2000])).err())
        .doesNotContain("drift");
  }

  @Test
  void aPrefilterTakesOutACodecsBandLimits() throws IOException {
    float[] speech = seconds(0, 6);
    float[] test = new float[speech.length];
    for (int i = 0; i < test.length; i++) {
      for (int n = Math.max(-100, i - test.length + 1); n <= Math.min(100, i); n++) {
        double tap =
            n == 0
                ? 2 * 3100.0 / RATE
                : (Math.sin(2 * Math.PI * 3400 * n / RATE) - Math.sin(2 * Math.PI * 300 * n / RATE))
                    / (Math.PI * n);
        test[i] += (float) (speech[i - n] * tap * (1 + Math.cos(Math.PI * n / 101)) / 2);
      }
    }
    assertThat(
            Json.parse(compare(speech, test, "--band", "300:3400", "--json", "-").out())
                .get("meanDb")
                .number())
        .isGreaterThan(1.5);
    assertThat(
            Json.parse(compare(speech, test, "--prefilter", "300:3400", "--json", "-").out())
                .get("meanDb")
                .number())
        .isLessThan(0.1);
  }
}
