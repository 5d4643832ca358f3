package org.lsf4j.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.testvectors.Recording;

class StreamTest {
  private static byte[] resource(String name) throws IOException {
    try (InputStream in = StreamTest.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  /**
   * The two files are the Italian clip of testvectors, coded and decoded. They are never replaced.
   */
  @Test
  void aStoredStreamOfVersionOneDecodesAsItAlwaysDid() throws IOException {
    StreamReader reader = Signals.reader(resource("version-1.lsfv"));
    assertThat(Signals.decode(reader))
        .isEqualTo(
            Signals.read(
                AudioSource.open(
                    new ByteArrayInputStream(resource("version-1.wav")), AudioOptions.DEFAULT)));
    assertThat(reader.warning()).isEmpty();
  }

  @Test
  void theEncoderMakesTheStoredStreamButForItsChoiceOfSpectra() throws IOException {
    assertThat(withoutSpectra(Signals.encode(Signals.read(Signals.open("audio-forms/clean.wav")))))
        .isEqualTo(withoutSpectra(resource("version-1.lsfv")));
  }

  private static byte[] withoutSpectra(byte[] stream) {
    for (int frame = 10;
        frame + Vocoder.FRAME_BYTES < stream.length;
        frame += Vocoder.FRAME_BYTES) {
      Arrays.fill(stream, frame, frame + 3, (byte) 0);
      stream[frame + 3] &= 0x3f;
    }
    return stream;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 119, 120, 121, 159, 160, 161, 280, 8001})
  void theLengthIsKeptAtSixBytesAFrame(int length) throws IOException {
    byte[] stream = Signals.encode(Arrays.copyOf(Recording.ITALIAN.samples(), length));
    assertThat(stream).hasSize(16 + 6 * ((length + 200 + 159) / 160));
    assertThat(Signals.decode(Signals.reader(stream))).hasSize(length);
  }

  @Test
  void aCutStreamDecodesAsFarAsItGoes() throws IOException {
    byte[] stream = resource("version-1.lsfv");
    float[] whole = Signals.decode(Signals.reader(stream));
    for (int length = 10; length < stream.length - 6; length += 7) {
      StreamReader reader = Signals.reader(Arrays.copyOf(stream, length));
      assertThat(Signals.decode(reader))
          .isEqualTo(Arrays.copyOf(whole, Math.max(0, (length - 10) / 6 * 160 - 200)));
      assertThat(reader.warning().orElseThrow()).contains("cut short");
    }
  }

  @Test
  void flippedBitsGiveAudioOrAClearError() throws IOException {
    byte[] golden = resource("version-1.lsfv");
    Random random = new Random(1);
    for (int place = 0; place < golden.length; place++) {
      byte[] stream = golden.clone();
      stream[place] ^= (byte) (1 << random.nextInt(8));
      if (place < 10) {
        assertThatThrownBy(() -> Signals.reader(stream))
            .isInstanceOf(IOException.class)
            .hasMessageContaining(
                place < 4
                    ? "not an lsf4j stream"
                    : place < 6 ? "format version" : "made with codebook");
      } else {
        assertThat(Signals.decode(Signals.reader(stream)).length).isCloseTo(8000, within(320));
      }
    }
  }
}
