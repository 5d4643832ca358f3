package org.lsf4j.frontend.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lsf4j.frontend.audio.Heard.clean;
import static org.lsf4j.frontend.audio.Heard.errorDecibels;
import static org.lsf4j.frontend.audio.Heard.userFile;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.testvectors.Machine;
import org.lsf4j.testvectors.TestData;

@EnabledIf(Machine.HAS_FFMPEG)
@Tag("long")
class FfmpegTest {
  private static final AudioOptions OPTIONS = Heard.AT_8K.withFfmpeg().withRawRate(44_100);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "aac.m4a, -15", "flac.oga, -200", "gsm.wav, -8", "ima-adpcm.wav, -15", "ms-adpcm.wav, -15",
    "ogg.opus, -8", "opus.webm, -8", "pcm.caf, -200", "pcm.w64, -200", "prompt.gsm, -8"
  })
  void itsFormatsAreReadInTimeFromAFileWithAnOddName(String name, double decibels)
      throws IOException {
    Path file =
        Files.write(folder.resolve("-i concat:a|$(b) " + name), userFile("formats/" + name));
    double[] samples = Heard.of(AudioSource.open(file, OPTIONS)).whole();
    if (name.endsWith(".webm")) {
      // WebM counts milliseconds, so with ffmpeg 9 up to 1 ms of run-up stays. No sound may go.
      int lag = lag(samples, 14_000, 14_000);
      assertThat(lag).isBetween(0, 8);
      samples = Arrays.copyOfRange(samples, lag, samples.length);
    }
    assertThat(samples.length).isBetween(24_000, 24_600);
    assertThat(errorDecibels(samples, clean(), 0, 24_000)).isLessThan(decibels);
  }

  @Test
  void g722IsWideband() throws IOException {
    AudioOptions options = AudioOptions.DEFAULT.withFfmpeg().withRawFormat(RawFormat.G722);
    assertThat(Heard.of(userFile("formats/prompt.g722"), options).whole()).hasSize(48_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"aac.m4a", "opus.webm", "pcm.caf"})
  void aPipeServesAsWell(String name) throws IOException {
    assertThat(Heard.of(userFile("formats/" + name), OPTIONS).whole().length)
        .isBetween(24_000, 24_600);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"ogg.opus", "opus.webm", "pcm.w64", "ima-adpcm.wav", "flac.oga", "gsm.wav"})
  void aCutIsNamed(String name) throws IOException {
    byte[] bytes = userFile("formats/" + name);
    Heard heard = Heard.of(Arrays.copyOf(bytes, bytes.length * 9 / 10), OPTIONS);
    assertThat(heard.warning()).contains("cut short at");
    assertThat(heard.error()).isEmpty();
  }

  @Test
  void itsFailureIsPassedOn() {
    byte[] bytes = Arrays.copyOf(userFile("formats/aac.m4a"), 200);
    assertThatIOException()
        .isThrownBy(() -> Heard.of(bytes, OPTIONS))
        .withMessageContainingAll("M4A", "ffmpeg failed");
  }

  @Test
  void aPlaylistIsNotFollowed() throws IOException {
    TestData.copy("user-files/clean.wav", folder);
    Path list =
        Files.writeString(folder.resolve("list.m4a"), "ffconcat version 1.0\nfile clean.wav\n");
    assertThatIOException().isThrownBy(() -> AudioSource.open(list, OPTIONS));
  }

  @Test
  void closingEndsTheProcess() throws IOException {
    byte[] minutes = new byte[1 << 20];
    AudioOptions options = OPTIONS.withRawFormat(RawFormat.G722);
    try (AudioSource source = AudioSource.open(new ByteArrayInputStream(minutes), options)) {
      assertThat(source.read(new float[10])).isPositive();
      assertThat(ProcessHandle.current().children()).hasSize(1);
    }
    assertThat(ProcessHandle.current().children()).isEmpty();
  }

  /**
   * Returns the lag of at most 40 ms at which a second of the samples best matches the clean
   * speech.
   */
  private static int lag(double[] samples, int from, int cleanFrom) throws IOException {
    double[] clean = clean();
    java.util.function.IntToDoubleFunction match =
        lag ->
            IntStream.range(0, 6000)
                .mapToDouble(i -> samples[from + lag + i] * clean[cleanFrom + i])
                .sum();
    return IntStream.rangeClosed(-320, 320)
        .boxed()
        .max(Comparator.comparingDouble(match::applyAsDouble))
        .orElseThrow();
  }

  /** MP2 and AC-3 delay the sound by 15 and 8 ms and AMR by 5, which no container records. */
  @ParameterizedTest
  @CsvSource({
    "audio-starts-late.mkv, 4000, 0", "broadcast.ts, 0, 121", "pauses.amr, 8000, 45",
        "piped.caf, 0, 0",
    "second-track-is-default.mka, 0, 0", "surround.ac3, 0, 65", "title [error].m4a, 0, 0",
        "video.mpg, 0, 121"
  })
  void speechInAContainerComesAtItsOwnTimeWithNoAlarm(String name, int late, int codecDelay)
      throws IOException {
    Path file = TestData.copy("user-files/containers/" + name, folder);
    for (Heard heard :
        List.of(
            Heard.of(AudioSource.open(file, OPTIONS)),
            Heard.of(Files.readAllBytes(file), Heard.AT_8K.withFfmpeg()))) {
      assertThat(lag(heard.whole(), 14_000 + late, 14_000)).isBetween(0, codecDelay);
    }
  }

  @Test
  void missingPacketsAreNamedAndLeaveTheRestInPlace() throws IOException {
    Heard heard = Heard.of(userFile("containers/packets-missing.webm"), OPTIONS);
    assertThat(heard.error())
        .containsPattern("at (0.9|1.0)\\d s .packets are missing up to 1.[45]\\d s");
    assertThat(heard.samples()[10_000]).isNaN();
    assertThat(lag(heard.samples(), 14_000, 14_000)).isBetween(-16, 16);
  }

  @Test
  void samplesWithNoHeaderAreNotTakenForAFormat() throws IOException {
    byte[] raw = TestData.bytes("audio-forms/same/headerless-8000-s16le.raw");
    assertThat(Heard.of(raw, Heard.AT_8K.withFfmpeg().withRawRate(8000)).whole()).hasSize(8000);
    assertThatThrownBy(() -> Heard.of(raw, Heard.AT_8K.withFfmpeg()))
        .isInstanceOf(NotAudioException.class);
  }

  /** Read as from a pipe, sox's GSM has a pad byte in its length. */
  @Test
  void aPadByteAfterGsmIsNoCut() throws IOException {
    assertThat(Heard.of(userFile("containers/piped-gsm.wav"), OPTIONS).whole().length)
        .isBetween(24_000, 24_600);
  }

  @Test
  void alacsShortLastPacketIsNoCut() throws IOException {
    Path file = TestData.copy("user-files/containers/alac.caf", folder);
    assertThat(Heard.of(AudioSource.open(file, OPTIONS)).whole())
        .containsExactly(Arrays.copyOf(clean(), 23_200));
  }
}
