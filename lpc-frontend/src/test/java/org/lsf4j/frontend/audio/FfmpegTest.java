package org.lsf4j.frontend.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.lsf4j.frontend.audio.Heard.clean;
import static org.lsf4j.frontend.audio.Heard.errorDecibels;
import static org.lsf4j.frontend.audio.Heard.userFile;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.testvectors.Machine;
import org.lsf4j.testvectors.TestData;

@EnabledIf(Machine.HAS_FFMPEG)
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
}
