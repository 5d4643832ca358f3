package org.lsf4j.frontend.tarsos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import be.tarsos.dsp.AudioDispatcher;
import be.tarsos.dsp.AudioEvent;
import be.tarsos.dsp.filters.HighPass;
import be.tarsos.dsp.io.TarsosDSPAudioFormat;
import be.tarsos.dsp.io.TarsosDSPAudioInputStream;
import be.tarsos.dsp.io.UniversalAudioInputStream;
import be.tarsos.dsp.io.jvm.JVMAudioInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LsfAnalyzer;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.audio.AudioSource;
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

  private static TarsosDSPAudioInputStream clip(int samples) {
    return new UniversalAudioInputStream(
        new ByteArrayInputStream(bytes(samples)),
        new TarsosDSPAudioFormat(8000, 16, 1, true, true));
  }

  private static byte[] bytes(int samples) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * samples);
    bytes.asShortBuffer().put(PCM, 0, samples);
    return bytes.array();
  }

  private static float[] samples(int count) {
    return Filters.narrow(IntStream.range(0, count).mapToDouble(i -> PCM[i] / 32768.0).toArray());
  }

  private static double[] analysed(float[] samples) {
    List<double[]> frames = new ArrayList<>();
    new LsfAnalyzer(SETTINGS, LsfSolver.exact(10), frame -> frames.add(frame.lsf().clone()))
        .push(samples, 0, samples.length);
    return Filters.join(frames);
  }

  private static List<double[]> listen(AudioDispatcher dispatcher, Runnable onFrame) {
    List<double[]> frames = new ArrayList<>();
    dispatcher.addAudioProcessor(
        new LsfProcessor(
            dispatcher.getFormat(),
            SETTINGS,
            LsfSolver.exact(10),
            frame -> {
              frames.add(frame.lsf().clone());
              onFrame.run();
            }));
    return frames;
  }

  @ParameterizedTest
  @CsvSource({
    "600, 768, true",
    "1023, 1000, true",
    "1024, 768, true",
    "0, 768, true",
    "250, 768, false",
    "600, 0, false",
    "3000, 512, true",
    "3000, 512, false"
  })
  void shortClipsAndAFilterInFrontGiveTheAnalysersFrames(int length, int overlap, boolean counted) {
    AudioEvent whole = new AudioEvent(clip(0).getFormat());
    whole.setFloatBuffer(samples(length));
    new HighPass(100, 8000).process(whole);
    AudioDispatcher dispatcher =
        new AudioDispatcher(
            counted ? LsfProcessor.mono(clip(length)) : clip(length), 1024, overlap);
    dispatcher.addAudioProcessor(new HighPass(100, 8000));
    List<double[]> frames = listen(dispatcher, () -> {});
    dispatcher.run();
    assertThat(Filters.join(frames))
        .containsExactly(analysed(whole.getFloatBuffer()), within(1e-4));
  }

  @Test
  void samplesThatABareDispatcherDropsAreNamed() {
    AudioDispatcher dispatcher = new AudioDispatcher(clip(900), 1024, 512);
    List<double[]> frames = listen(dispatcher, () -> {});
    assertThatThrownBy(dispatcher::run).hasMessageContaining("512 of the clip's 900");
    assertThat(Filters.join(frames)).containsExactly(analysed(samples(512)), within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"PCM_FLOAT, 32", "ULAW, 8", "ALAW, 8"})
  void encodingsThatTarsosMisreadsAreRefusedOrReadByUs(String encoding, int bits) throws Exception {
    AudioInputStream pcm =
        new AudioInputStream(
            new ByteArrayInputStream(bytes(4000)), new AudioFormat(8000, 16, 1, true, true), 4000);
    AudioFormat format =
        new AudioFormat(new AudioFormat.Encoding(encoding), 8000, bits, 1, bits / 8, 8000, false);
    ByteArrayOutputStream wav = new ByteArrayOutputStream();
    AudioSystem.write(AudioSystem.getAudioInputStream(format, pcm), AudioFileFormat.Type.WAVE, wav);
    JVMAudioInputStream bridge =
        new JVMAudioInputStream(
            AudioSystem.getAudioInputStream(new ByteArrayInputStream(wav.toByteArray())));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LsfProcessor.mono(bridge))
        .withMessageContaining("LsfProcessor.stream");

    float[] samples = new float[4000];
    assertThat(
            AudioSource.open(new ByteArrayInputStream(wav.toByteArray()), AudioOptions.DEFAULT)
                .read(samples))
        .isEqualTo(4000);
    AudioDispatcher dispatcher =
        new AudioDispatcher(
            LsfProcessor.stream(
                AudioSource.open(
                    new ByteArrayInputStream(wav.toByteArray()), AudioOptions.DEFAULT)),
            1024,
            512);
    dispatcher.skip(0.1);
    List<double[]> frames = listen(dispatcher, () -> {});
    dispatcher.run();
    assertThat(Filters.join(frames)).isEqualTo(analysed(Arrays.copyOfRange(samples, 800, 4000)));
  }

  @ParameterizedTest
  @CsvSource({"true, true", "true, false", "false, true", "false, false"})
  void stoppingFromAnyThreadLeavesOnlyRightFrames(boolean fromAnother, boolean counted)
      throws InterruptedException {
    AudioDispatcher dispatcher =
        new AudioDispatcher(counted ? LsfProcessor.mono(clip(9000)) : clip(9000), 1024, 0);
    Thread stopper = new Thread(dispatcher::stop);
    AtomicInteger heard = new AtomicInteger();
    List<double[]> frames =
        listen(
            dispatcher,
            () -> {
              if (heard.incrementAndGet() == 15) {
                if (fromAnother) {
                  stopper.start();
                  while (stopper.getState() == Thread.State.RUNNABLE) {
                    Thread.onSpinWait();
                  }
                } else {
                  dispatcher.stop();
                }
              }
            });
    dispatcher.run();
    stopper.join();
    assertThat(frames).hasSizeBetween(15, 109);
    assertThat(Filters.join(frames))
        .containsExactly(Arrays.copyOf(analysed(samples(9000)), 10 * frames.size()), within(1e-4));
  }
}
