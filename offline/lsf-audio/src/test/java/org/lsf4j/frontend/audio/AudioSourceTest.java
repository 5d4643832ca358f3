package org.lsf4j.frontend.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.testvectors.TestData;

class AudioSourceTest {
  private static byte[] form(String name) {
    return TestData.bytes("audio-forms/" + name);
  }

  private static AudioSource open(byte[] bytes, AudioOptions options) throws IOException {
    return AudioSource.open(new ByteArrayInputStream(bytes), options);
  }

  private static double[] drain(AudioSource source) throws IOException {
    Heard heard = Heard.of(source);
    if (!heard.error().isEmpty()) {
      throw new IOException(heard.error());
    }
    return heard.samples();
  }

  private static double[] samples(String name, AudioOptions options) throws IOException {
    return drain(open(form(name), options));
  }

  private static double[] clean() throws IOException {
    return samples("clean.wav", AudioOptions.DEFAULT);
  }

  private static double errorDecibels(double[] actual, int delay, double[] expected) {
    return Heard.errorDecibels(
        Arrays.copyOfRange(actual, delay, delay + expected.length),
        expected,
        300,
        expected.length - 1200);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "same/SPHERE.WAV", "same/big-endian.sph", "same/clip.aiff", "same/clip.au",
        "same/clip.flac", "same/float32.wav", "same/float64.wav", "same/headerless-8000-s16le.raw",
        "same/id3-tagged.flac", "same/odd-chunks.wav", "same/pcm24-extensible.wav",
            "same/pcm32.wav",
        "same/piped-unknown-length.wav", "same/rf64.wav", "same/rifx.wav", "same/stereo.wav",
        "same/stereo24.flac", "same/unfinished-zero-length.wav", "encoded/sowt.aiff"
      })
  void losslessFormsGiveTheSameSamples(String name) throws IOException {
    AudioSource source = open(form(name), AudioOptions.DEFAULT.withRawRate(8000));
    assertThat(drain(source)).hasSize(8000).isEqualTo(clean());
    assertThat(source.sampleRate()).isEqualTo(8000);
    assertThat(source.warning()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "lossy/alaw.wav, -30", "lossy/ulaw.wav, -30", "lossy/ulaw.sph, -30", "lossy/pcm8.wav, -25",
    "lossy/16000.wav, -40", "lossy/44100.wav, -40", "encoded/clip.ogg, -15", "encoded/clip.mp3, -12"
  })
  void lossyFormsComeClose(String name, double decibels) throws IOException {
    double[] samples = samples(name, AudioOptions.DEFAULT.withRate(8000));
    double[] clean = clean();
    assertThat(samples.length).isBetween(8000, name.startsWith("encoded") ? 10_500 : 8000);
    assertThat(
            IntStream.rangeClosed(0, name.endsWith("mp3") ? 2000 : 0)
                .mapToDouble(delay -> errorDecibels(samples, delay, clean))
                .min()
                .orElseThrow())
        .isLessThan(decibels);
  }

  @Test
  void compandedCodesMatchJavaSound() throws IOException {
    byte[] codes = new byte[256];
    IntStream.range(0, 256).forEach(i -> codes[i] = (byte) i);
    for (RawFormat coding : List.of(RawFormat.ALAW, RawFormat.MULAW)) {
      var encoding =
          coding == RawFormat.ALAW ? AudioFormat.Encoding.ALAW : AudioFormat.Encoding.ULAW;
      var coded =
          new AudioInputStream(
              new ByteArrayInputStream(codes),
              new AudioFormat(encoding, 8000, 8, 1, 1, 8000, true),
              256);
      ByteBuffer pcm =
          ByteBuffer.wrap(
              AudioSystem.getAudioInputStream(new AudioFormat(8000, 16, 1, true, true), coded)
                  .readAllBytes());
      for (double sample : drain(open(codes, AudioOptions.DEFAULT.withRawFormat(coding)))) {
        assertThat(sample * 32768).isEqualTo(pcm.getShort());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "cut-in-header.wav, ends inside its WAV header",
    "empty.wav, empty",
    "lfs-pointer.wav, Git LFS",
    "web-page.wav, web page",
    "zero-rate.wav, sample rate of 0"
  })
  void whatIsNotAudioIsNamed(String name, String cause) {
    assertThatIOException()
        .isThrownBy(() -> samples("refuse/" + name, AudioOptions.DEFAULT))
        .withMessageContaining(cause);
  }

  @Test
  void shortenIsRefusedWithTheRemedy() {
    String sphere = new String(form("same/SPHERE.WAV"), ISO_8859_1);
    byte[] bytes =
        sphere.replace("-s3 pcm", "-s26 pcm,embedded-shorten-v2.00").getBytes(ISO_8859_1);
    assertThatIOException()
        .isThrownBy(() -> open(bytes, AudioOptions.DEFAULT))
        .withMessageContaining("SPHERE compressed with shorten")
        .withMessageContaining("ffmpeg");
  }

  @Test
  void aHeaderThatClaimsGigabytesIsRefused() {
    byte[] bytes = form("clean.wav");
    bytes[19] = (byte) 0xf0;
    assertThatIOException()
        .isThrownBy(() -> open(bytes, AudioOptions.DEFAULT))
        .withMessageContaining("64 MiB");
  }

  @Test
  void aLengthThatIsWrongEitherWayGivesAWarning() throws IOException {
    AudioSource cut = open(form("lossy/cut-in-data.wav"), AudioOptions.DEFAULT);
    assertThat(clean()).startsWith(drain(cut));
    assertThat(cut.warning().orElseThrow()).contains("cut short", "8000");
    byte[] stale = form("clean.wav");
    stale[41] = 1;
    AudioSource source = open(stale, AudioOptions.DEFAULT);
    assertThat(drain(source)).hasSize(192);
    assertThat(source.warning().orElseThrow()).contains("not read");
  }

  @Test
  void flacIsHeldToItsChecksum() {
    byte[] bytes = form("same/clip.flac");
    bytes[30] ^= 1;
    assertThatIOException()
        .isThrownBy(() -> drain(open(bytes, AudioOptions.DEFAULT)))
        .withMessageContaining("checksum");
  }

  @Test
  void aChannelCanBePicked() throws IOException {
    byte[] bytes = form("same/stereo.wav");
    for (int at = 44; at < bytes.length; at += 4) {
      bytes[at] = 0;
      bytes[at + 1] = 0;
    }
    assertThat(drain(open(bytes, AudioOptions.DEFAULT.withChannel(1)))).containsOnly(0);
    assertThat(drain(open(bytes, AudioOptions.DEFAULT.withChannel(2)))).isEqualTo(clean());
    assertThat(drain(open(bytes, AudioOptions.DEFAULT)))
        .isEqualTo(Arrays.stream(clean()).map(x -> x / 2).toArray());
    assertThatIOException().isThrownBy(() -> open(bytes, AudioOptions.DEFAULT.withChannel(3)));
  }

  @ParameterizedTest
  @CsvSource({"44100, 8000", "16000, 8000", "48000, 16001", "8000, 22050"})
  void resamplingKeepsAToneInTheBandAndRemovesOneAboveIt(int from, int to) throws IOException {
    double kept = 0.44 * Math.min(from, to);
    double removed = to < from ? 0.505 * to : 0;
    ByteBuffer pcm = ByteBuffer.allocate(2 * from).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < from; i++) {
      double phase = 2 * Math.PI * i / from;
      pcm.putShort(
          (short) Math.round(16_000 * (Math.sin(kept * phase) + Math.sin(removed * phase))));
    }
    double[] actual = drain(open(pcm.array(), AudioOptions.DEFAULT.withRawRate(from).withRate(to)));
    double[] expected = new double[to];
    Arrays.setAll(expected, i -> 16_000 / 32768.0 * Math.sin(2 * Math.PI * kept * i / to));
    assertThat(actual).hasSize(to);
    assertThat(errorDecibels(actual, 0, expected)).isLessThan(-80);
  }
}
