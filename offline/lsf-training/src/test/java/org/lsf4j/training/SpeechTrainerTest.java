package org.lsf4j.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.core.LsfSpectrum;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LsfAnalyzer;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.quantizer.CodebookTrainer;
import org.lsf4j.quantizer.LsfCodebook;
import org.lsf4j.quantizer.VectorDecoder;
import org.lsf4j.quantizer.VectorQuantizer;
import org.lsf4j.testvectors.CallSounds;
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

  @Tag("long")
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 3})
  void whatIsTrainedForLossComesRightWithin15FramesOnSteadySounds(double loss) throws IOException {
    AnalysisSettings settings = SpeechTrainer.settings(8000, 10);
    SpeechTrainer lossy =
        new SpeechTrainer(settings, new CodebookTrainer(10, 8000, 24, loss), true);
    for (Recording recording : List.of(Recording.ITALIAN, Recording.RUSSIAN)) {
      try (AudioSource speech = open(TestData.bytes(recording.file()), AudioOptions.DEFAULT)) {
        lossy.add(speech);
      }
    }
    LsfCodebook codebook = lossy.train(share -> {});
    VectorQuantizer sender = new VectorQuantizer(codebook);
    VectorDecoder receiver = new VectorDecoder(codebook);
    LsfSpectrum spectrum = new LsfSpectrum(10, 256);
    double[] sent = new double[10];
    double[] received = new double[10];
    // Each sound's first frames are lost, so the receiver is left with the sound before it.
    LsfAnalyzer analyzer =
        new LsfAnalyzer(
            settings,
            LsfSolver.exact(10),
            frame -> {
              long code = sender.encode(frame.lsf(), sent);
              if (frame.index() < 3) {
                receiver.conceal(received);
              } else {
                receiver.decode(code, received);
              }
              if (frame.index() >= 3 + 14) {
                assertThat(spectrum.distortion(sent, received)).isLessThan(1);
              }
            });
    for (short[] sound : CallSounds.all(8000)) {
      analyzer.push(sound, 0, sound.length);
      analyzer.finish();
    }
  }
}
