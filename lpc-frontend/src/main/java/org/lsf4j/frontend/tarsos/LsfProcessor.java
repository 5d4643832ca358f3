package org.lsf4j.frontend.tarsos;

import be.tarsos.dsp.AudioDispatcher;
import be.tarsos.dsp.AudioEvent;
import be.tarsos.dsp.AudioProcessor;
import be.tarsos.dsp.io.TarsosDSPAudioFormat;
import be.tarsos.dsp.io.TarsosDSPAudioInputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lsf4j.core.LsfSolver;
import org.lsf4j.frontend.AnalysisSettings;
import org.lsf4j.frontend.LsfAnalyzer;
import org.lsf4j.frontend.LsfFrame;

/**
 * Delivers LSF frames from an {@link AudioDispatcher}. The frames are those of an {@link
 * LsfAnalyzer} on the same samples, whatever the dispatcher's buffer size and overlap, and its
 * padding of the last buffer gives none. Use one instance per dispatcher.
 *
 * <p>A dispatcher reads stereo as if it were mono and drops half of each buffer, so build it on
 * {@link #mono}.
 */
@SuppressWarnings("exports") // Callers bring TarsosDSP themselves.
public final class LsfProcessor implements AudioProcessor {
  private final LsfAnalyzer analyzer;
  private final float[] heldValue = new float[1];

  /** A buffer's closing run of equal samples, which is padding if no buffer follows. */
  private int held;

  private long heldFrom;
  private @Nullable AudioEvent lastEvent;

  /**
   * Sets up for one stream.
   *
   * @param format the dispatcher's
   * @param settings how to analyse, at the format's rate
   * @param solver of the settings' order
   * @param listener receives each frame, on the dispatcher's thread
   * @throws IllegalArgumentException if the format is not mono or has another rate
   */
  public LsfProcessor(
      TarsosDSPAudioFormat format,
      AnalysisSettings settings,
      LsfSolver solver,
      Consumer<? super LsfFrame> listener) {
    if (format.getChannels() != 1) {
      throw new IllegalArgumentException(
          "a dispatcher misreads several channels: build it on LsfProcessor.mono(stream)");
    }
    if (Math.round(format.getSampleRate()) != settings.sampleRate()) {
      throw new IllegalArgumentException(
          "the audio is at " + format.getSampleRate() + " Hz, not " + settings.sampleRate());
    }
    analyzer = new LsfAnalyzer(settings, solver, listener);
  }

  /**
   * Averages a stream's channels.
   *
   * @param stream PCM with any number of channels
   * @return a mono stream to build a dispatcher on
   */
  public static TarsosDSPAudioInputStream mono(TarsosDSPAudioInputStream stream) {
    return stream.getFormat().getChannels() == 1 ? stream : new MonoStream(stream);
  }

  @Override
  public boolean process(AudioEvent event) {
    release(held);
    float[] buffer = event.getFloatBuffer();
    int first = event.getOverlap();
    int end = buffer.length;
    if (first < end) {
      heldValue[0] = buffer[end - 1];
      while (end > first && buffer[end - 1] == heldValue[0]) {
        end--;
      }
      analyzer.push(buffer, first, end - first);
    }
    held = buffer.length - end;
    heldFrom = event.getSamplesProcessed() + end - first;
    lastEvent = event;
    // Padding is made of zero bytes, which read as 0, or as about -1 if samples are unsigned.
    if (heldValue[0] != 0 && heldValue[0] > -0.99) {
      release(held);
    }
    return true;
  }

  @Override
  public void processingFinished() {
    if (lastEvent != null) {
      // The dispatcher reuses its event, which by now counts the real samples.
      release(Math.min(held, lastEvent.getSamplesProcessed() - heldFrom));
    }
    analyzer.finish();
  }

  private void release(long count) {
    held = 0;
    for (long i = 0; i < count; i++) {
      analyzer.push(heldValue, 0, 1);
    }
  }
}
