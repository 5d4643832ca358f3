package org.lsf4j.frontend.audio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.testvectors.TestData;

class AudioFuzzTest {
  private static final int[] EDGES = {0, 0, 1, 0x7f, 0x80, 0xff, 0xff};

  @ParameterizedTest
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  @ValueSource(
      strings = {
        "same/odd-chunks.wav",
        "same/rf64.wav",
        "same/pcm24-extensible.wav",
        "same/SPHERE.WAV",
        "encoded/sowt.aiff",
        "same/clip.au",
        "same/id3-tagged.flac",
        "encoded/clip.mp3",
        "encoded/clip.ogg"
      })
  void aMutatedFileGivesSamplesOrAClearError(String name) {
    Random random = new Random(name.hashCode());
    byte[] original = TestData.bytes("audio-forms/" + name);
    int trials = Integer.getInteger("fuzz.trials", 300);
    int refused = 0;
    for (int trial = 0; trial < trials; trial++) {
      byte[] bytes = mutated(original, random);
      try (AudioSource source =
          AudioSource.open(new ByteArrayInputStream(bytes), AudioOptions.DEFAULT)) {
        float[] part = new float[4096];
        long total = 0;
        for (int count = source.read(part); count >= 0; count = source.read(part)) {
          total += count;
          assertThat(total).isLessThan(1_000_000);
        }
      } catch (IOException e) {
        assertThat(e.getMessage()).hasSizeGreaterThan(10).doesNotContain("\n", "Exception");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, trials - 1);
  }

  private static byte[] mutated(byte[] original, Random random) {
    byte[] bytes =
        Arrays.copyOf(
            original, random.nextInt(5) == 0 ? 1 + random.nextInt(2000) : original.length);
    int reach = Math.min(bytes.length, random.nextInt(3) == 0 ? 9000 : 170);
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      int at = random.nextInt(reach);
      switch (random.nextInt(4)) {
        case 0 ->
            Arrays.fill(
                bytes,
                at,
                Math.min(at + 4, bytes.length),
                (byte) EDGES[random.nextInt(EDGES.length)]);
        case 1 -> System.arraycopy(bytes, at, bytes, at / 2, bytes.length - at);
        default -> bytes[at] = (byte) random.nextInt();
      }
    }
    return bytes;
  }
}
