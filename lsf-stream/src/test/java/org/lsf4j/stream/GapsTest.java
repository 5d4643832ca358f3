package org.lsf4j.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lsf4j.core.LsfSpectrum;
import org.lsf4j.quantizer.LsfCodebook;
import org.lsf4j.quantizer.SearchEffort;
import org.lsf4j.quantizer.VectorDecoder;
import org.lsf4j.testvectors.CallSounds;
import org.lsf4j.testvectors.Recording;

/** What follows a frame that was not sent, or did not arrive. */
class GapsTest {
  private static final short[] SPEECH = Recording.RUSSIAN.pcm();

  private final LsfSpectrum spectrum = new LsfSpectrum(10, 256);
  private final double[] sent = new double[10];
  private final double[] received = new double[10];

  @ParameterizedTest
  @ValueSource(ints = {1, 15})
  void theFirstFrameAfterAPauseInSendingIsCodedWell(int gap) {
    for (LsfCodebook codebook : List.of(LsfCodebook.telephone(), LsfCodebook.narrowbandRobust())) {
      LsfEncoder encoder = new LsfEncoder(codebook, SearchEffort.BALANCED);
      LsfStream call = encoder.newStream();
      VectorDecoder receiver = new VectorDecoder(codebook);
      DoubleSummaryStatistics distortions = new DoubleSummaryStatistics();
      for (int frame = 0; frame < SPEECH.length / 160; frame++) {
        if (frame % (gap + 3) >= 3) {
          encoder.conceal(call, sent);
          receiver.conceal(received);
        } else {
          receiver.decode(encoder.encode(call, SPEECH, 160 * frame, sent), received);
          if (frame % (gap + 3) == 0) {
            distortions.accept(spectrum.distortion(encoder.lsf(), received));
          }
        }
        assertThat(received).isEqualTo(sent);
      }
      assertThat(distortions.getAverage()).isBetween(0.5, 1.45);
    }
  }

  @Test
  void theTelephoneCodebookComesRightWithin15FramesOnSteadySounds() {
    LsfCodebook codebook = LsfCodebook.telephone();
    LsfEncoder encoder = new LsfEncoder(codebook, SearchEffort.FAST);
    int trial = 0;
    for (short[] sound : CallSounds.all(8000)) {
      for (int burst : new int[] {1, 3, 10}) {
        LsfStream call = encoder.newStream();
        VectorDecoder receiver = new VectorDecoder(codebook);
        int start = 160 * (++trial * 7 % 500);
        for (int at = start; at < start + 800; at += 160) {
          receiver.decode(encoder.encode(call, SPEECH, at, sent), received);
        }
        for (int frame = 0; frame < sound.length / 160; frame++) {
          long code = encoder.encode(call, sound, 160 * frame, sent);
          if (frame < burst) {
            receiver.conceal(received);
          } else {
            receiver.decode(code, received);
          }
          if (frame >= burst + 14) {
            assertThat(spectrum.distortion(sent, received)).isLessThan(1);
          }
        }
      }
    }
  }

  @Test
  void aResetAtBothEndsMendsEvenAPlainCodebook() {
    LsfEncoder encoder = new LsfEncoder(LsfCodebook.narrowband(), SearchEffort.FAST);
    LsfStream call = encoder.newStream();
    VectorDecoder receiver = new VectorDecoder(LsfCodebook.narrowband());
    encoder.encode(call, SPEECH, 8000, sent);
    receiver.conceal(received);
    call.reset();
    receiver.reset();
    receiver.decode(encoder.encode(call, SPEECH, 8160, sent), received);
    assertThat(received).isEqualTo(sent);
  }
}
