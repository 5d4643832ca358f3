package org.lsf4j.frontend.tarsos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import be.tarsos.dsp.AudioDispatcher;
import be.tarsos.dsp.io.TarsosDSPAudioFormat;
import be.tarsos.dsp.io.TarsosDSPAudioInputStream;
import be.tarsos.dsp.io.UniversalAudioInputStream;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LsfAnalyzer;
import org.lsf4j.testvectors.Filters;
import org.lsf4j.testvectors.Recording;

class LsfProcessorTest {
  private static final AnalysisSettings SETTINGS = AnalysisSettings.forRate(8000);
  private static final short[] PCM = Arrays.copyOfRange(Recording.ITALIAN.pcm(), 8000, 17_999);

  static {
    Arrays.fill(PCM, 9600, PCM.length, (short) 0);
  }

  /** The channels differ, and their mean is the speech. */
  private static TarsosDSPAudioInputStream stream(int channels) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * channels * PCM.length);
    for (int i = 0; i < PCM.length; i++) {
      for (int channel = 0; channel < channels; channel++) {
        bytes.putShort((short) (PCM[i] + (2 * channel + 1 - channels) * (i % 50)));
      }
    }
    return new UniversalAudioInputStream(
        new ByteArrayInputStream(bytes.array()),
        new TarsosDSPAudioFormat(8000, 16, channels, true, true));
  }

  @ParameterizedTest
  @CsvSource({"1, 1024, 0", "1, 1024, 768", "1, 64, 1", "2, 2048, 0", "2, 512, 256"})
  void aDispatcherGivesTheAnalysersFrames(int channels, int size, int overlap) {
    List<double[]> expected = new ArrayList<>();
    new LsfAnalyzer(SETTINGS, LsfSolver.exact(10), frame -> expected.add(frame.lsf().clone()))
        .push(PCM, 0, PCM.length);
    List<double[]> actual = new ArrayList<>();
    AudioDispatcher dispatcher =
        new AudioDispatcher(LsfProcessor.mono(stream(channels)), size, overlap);
    dispatcher.addAudioProcessor(
        new LsfProcessor(
            dispatcher.getFormat(),
            SETTINGS,
            LsfSolver.exact(10),
            frame -> actual.add(frame.lsf().clone())));
    dispatcher.run();
    assertThat(Filters.join(actual)).containsExactly(Filters.join(expected), within(1e-4));
  }

  @Test
  void aStereoDispatcherIsRefusedWithTheRemedy() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> new LsfProcessor(stream(2).getFormat(), SETTINGS, LsfSolver.exact(10), f -> {}))
        .withMessageContaining("LsfProcessor.mono");
  }
}
