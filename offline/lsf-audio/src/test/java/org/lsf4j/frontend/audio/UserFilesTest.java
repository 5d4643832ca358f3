package org.lsf4j.frontend.audio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.lsf4j.frontend.audio.Heard.AT_8K;
import static org.lsf4j.frontend.audio.Heard.clean;
import static org.lsf4j.frontend.audio.Heard.errorDecibels;
import static org.lsf4j.frontend.audio.Heard.join;
import static org.lsf4j.frontend.audio.Heard.userFile;

import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.testvectors.TestData;

class UserFilesTest {
  @TempDir Path folder;

  private static Heard hear(String name) throws IOException {
    return Heard.of(userFile(name), AT_8K);
  }

  @ParameterizedTest
  @CsvSource({
    "formats/32-bit.flac, -200", "formats/many-channels.flac, -200", "formats/prompt.sln, -200",
    "formats/prompt.ul, -30", "formats/prompt.al, -30", "whole/long-comment.ogg, -15",
    "whole/chained.ogg, -15", "whole/gapless.mp3, -15"
  })
  void aRecordingIsReadWholeAndInTime(String name, double decibels) throws IOException {
    Path file = TestData.copy("user-files/" + name, folder);
    double[] samples = Heard.of(AudioSource.open(file, AT_8K.withRawRate(44_100))).whole();
    assertThat(samples).hasSize(24_000);
    assertThat(errorDecibels(samples, clean(), 0, 24_000)).isLessThan(decibels);
  }

  @Test
  void quietPcmWithAnOffsetIsNotTakenForText() throws IOException {
    assertThat(Heard.of(userFile("whole/offset-8000-s16le.raw"), AT_8K.withRawRate(8000)).whole())
        .hasSize(24_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"whole/mono-then-stereo.mp3", "whole/starts-mid-frame.mp3"})
  void anMp3IsReadToItsEnd(String name) throws IOException {
    assertThat(hear(name).whole().length).isBetween(23_500, 27_000);
  }

  @Test
  void anId3v1TagChangesNothing() throws IOException {
    byte[] tag = Arrays.copyOf("TAGA title".getBytes(UTF_8), 128);
    assertThat(Heard.of(join(userFile("whole/gapless.mp3"), tag), AT_8K).whole())
        .isEqualTo(hear("whole/gapless.mp3").whole());
  }

  @ParameterizedTest
  @ValueSource(strings = {"mp3", "ogg"})
  void aPartAtAnotherRateIsResampledToTheFirst(String kind) throws IOException {
    byte[] first = userFile(kind.equals("mp3") ? "whole/gapless.mp3" : "whole/chained.ogg");
    double[] samples = Heard.of(join(first, userFile("parts/22050." + kind)), Heard.AT_8K).whole();
    assertThat(samples).hasSize(32_000);
    assertThat(errorDecibels(Arrays.copyOfRange(samples, 24_000, 32_000), clean(), 0, 8000))
        .isLessThan(-12);
  }

  @Test
  void aSkeletonStreamIsPassedOver() throws IOException {
    assertThat(errorDecibels(hear("parts/skeleton.ogg").whole(), clean(), 0, 8000)).isLessThan(-15);
  }

  @Test
  void aFlacFrameMayEndInZeros() throws IOException {
    assertThat(hear("parts/checksum-ends-in-zero.flac").whole()).hasSize(8000);
  }

  @ParameterizedTest
  @CsvSource({
    "warn/anti-phase.wav, 24000, cancel in their mean",
    "warn/cut.ogg, 19456, cut short at 2.43 s",
    "warn/understated-length.wav, 5641, more data follows the 0.71 s"
  })
  void aDoubtIsAWarning(String name, int count, String warning) throws IOException {
    Heard heard = hear(name);
    assertThat(heard.warning()).contains(warning);
    assertThat(heard.error()).isEmpty();
    assertThat(heard.samples()).hasSize(count);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"whole/gapless.mp3", "formats/32-bit.flac", "whole/chained.ogg", "clean.wav"})
  void aFileCutAtItsEndIsAWarning(String name) throws IOException {
    byte[] bytes = userFile(name);
    Heard heard = Heard.of(Arrays.copyOf(bytes, bytes.length - 333), AT_8K);
    assertThat(heard.warning()).containsPattern("cut short at 2\\.\\d\\d s");
    assertThat(heard.error()).isEmpty();
  }

  @Test
  void aWrongLengthCanBeIgnored() throws IOException {
    assertThat(Heard.of(userFile("warn/understated-length.wav"), AT_8K.withLengthIgnored()).whole())
        .hasSize(24_000)
        .endsWith(Arrays.copyOfRange(clean(), 6000, 24_000));
  }

  @ParameterizedTest
  @CsvSource({"warn/damaged.ogg, 1.31 s", "warn/damaged.mp3, 1.94 s"})
  void damageIsAnErrorAfterTheRest(String name, String time) throws IOException {
    Heard heard = hear(name);
    assertThat(heard.error()).contains("damaged at " + time);
    assertThat(heard.samples().length).isBetween(24_000, 26_000);
    assertThat(Arrays.stream(heard.samples()).anyMatch(Double::isNaN)).isTrue();
  }

  @Test
  void flacKeepsItsTimesAfterDamage() throws IOException {
    byte[] bytes = userFile("formats/32-bit.flac");
    bytes[bytes.length / 2] ^= 4;
    Heard heard = Heard.of(bytes, AT_8K);
    assertThat(heard.error()).contains("0.51 s of FLAC frames are lost");
    double[] clean = clean();
    assertThat(IntStream.range(0, 24_000).filter(i -> heard.samples()[i] != clean[i]))
        .hasSize(4096)
        .allMatch(i -> Double.isNaN(heard.samples()[i]));
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void pipedFlacGivesEachFrameAsItArrives() throws IOException {
    byte[] bytes = userFile("parts/checksum-ends-in-zero.flac");
    try (PipedOutputStream recorder = new PipedOutputStream()) {
      PipedInputStream pipe = new PipedInputStream(recorder, bytes.length);
      recorder.write(bytes, 0, 1500);
      AudioSource source = AudioSource.open(pipe, AudioOptions.DEFAULT);
      assertThat(source.read(new float[8000])).isBetween(192, 2000);
    }
  }

  @Test
  void anAuHeaderHasTheLimitOfTheOthers() {
    byte[] bytes = TestData.bytes("audio-forms/same/clip.au");
    bytes[4] = 0x10;
    assertThatIOException()
        .isThrownBy(() -> Heard.of(bytes, AT_8K))
        .withMessageContaining("64 MiB");
  }

  @ParameterizedTest
  @CsvSource({"aac.m4a, M4A", "ogg.opus, Opus", "opus.webm, WebM", "gsm.wav, GSM", "pcm.caf, CAF"})
  void theLibraryStartsFfmpegOnlyWhenAsked(String name, String format) {
    assertThatIOException()
        .isThrownBy(() -> Heard.of(userFile("formats/" + name), AT_8K.withRawRate(8000)))
        .withMessageContainingAll(format, "withFfmpeg");
  }
}
