package org.lsf4j.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.quantizer.CodebookTrainer;
import org.lsf4j.testvectors.Recording;
import org.lsf4j.testvectors.TestData;

class SpeechTrainerTest {
  private final SpeechTrainer trainer =
      new SpeechTrainer(SpeechTrainer.settings(8000, 10), CodebookTrainer.forVersion1(), false);

  private static AudioSource open(byte[] bytes, AudioOptions options) throws IOException {
    return AudioSource.open(new ByteArrayInputStream(bytes), options);
  }

  @Test
  void onlySpeechCountsAndTooLittleIsRefused() throws IOException {
    try (AudioSource speech = open(TestData.bytes("user-files/clean.wav"), AudioOptions.DEFAULT)) {
      trainer.add(speech);
    }
    // The recording is 3 s long, and 20 of its 298 frames of 10 ms are under the gate.
    assertThat(trainer.seconds()).isCloseTo(2.78, within(0.1));
    assertThatIllegalStateException()
        .isThrownBy(() -> trainer.train(share -> {}))
        .withMessageContaining("20 s");
  }

  @Test
  void anotherRateIsRefused() throws IOException {
    try (AudioSource wide = open(TestData.bytes(Recording.ENGLISH.file()), AudioOptions.DEFAULT)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> trainer.add(wide))
          .withMessageContaining("16000");
    }
  }
}
