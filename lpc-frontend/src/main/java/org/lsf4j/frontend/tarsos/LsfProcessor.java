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
import org.lsf4j.frontend.audio.AudioSource;

/**
 * Delivers LSF frames from an {@link AudioDispatcher}. The frames are those of an {@link
 * LsfAnalyzer} on the same samples, whatever the dispatcher's buffer size and overlap, and its
 * padding of the last buffer gives none. Use one instance per dispatcher.
 *
 * <p>Build the dispatcher on {@link #stream} or {@link #mono}. On any other stream only the next
 * buffer shows that the last had no padding, so frames come one buffer late.
 *
 * <p>The dispatcher may be stopped from any thread, the listener's too. The listener is never
 * called by two threads at once, nor after another thread's {@code stop()} has returned.
 */
@SuppressWarnings("exports") // Callers bring TarsosDSP themselves.
public final class LsfProcessor implements AudioProcessor {
  private final LsfAnalyzer analyzer;
  private final @Nullable CountedStream counted;

  /** Without a count of the samples, the new part of the last buffer waits here. */
  private float[] held = new float[0];

  private int heldCount;
  private long heldFrom;
  private long buffers;
  private @Nullable AudioEvent lastEvent;
  private boolean delivering;
  private boolean finished;

  /**
   * Sets up for one stream.
   *
   * @param format the dispatcher's
   * @param settings how to analyse, at the format's rate
   * @param solver of the settings' order
   * @param listener receives each frame, on the dispatcher's thread or the one that stops it
   * @throws IllegalArgumentException if the format is not mono, has another rate, or is float audio
   *     that TarsosDSP takes for integers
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
    Encodings.check(format);
    analyzer = new LsfAnalyzer(settings, solver, listener);
    counted =
        format instanceof CountedStream.Format ? ((CountedStream.Format) format).stream : null;
    if (counted != null) {
      counted.fillFirstBuffer();
    }
  }

  /**
   * Lets a dispatcher play whatever an {@link AudioSource} can read.
   *
   * @param source closed when the dispatcher stops
   * @return a mono stream of floats to build a dispatcher on
   */
  public static TarsosDSPAudioInputStream stream(AudioSource source) {
    return new CountedStream(new SourceStream(source));
  }

  /**
   * Averages a stream's channels, which a dispatcher would read as if they were one.
   *
   * @param stream PCM with any number of channels
   * @return a mono stream to build a dispatcher on
   * @throws IllegalArgumentException if it is float, mu-law or A-law from Java Sound, which
   *     TarsosDSP misreads
   */
  public static TarsosDSPAudioInputStream mono(TarsosDSPAudioInputStream stream) {
    Encodings.check(stream);
    return new CountedStream(
        stream.getFormat().getChannels() == 1 ? stream : new MonoStream(stream));
  }

  @Override
  public synchronized boolean process(AudioEvent event) {
    if (finished) {
      return true;
    }
    float[] buffer = event.getFloatBuffer();
    int first = event.getOverlap();
    int fresh = Math.max(0, buffer.length - first);
    if (counted != null) {
      deliver(buffer, first, Math.min(fresh, counted.samples() - event.getSamplesProcessed()));
    } else {
      deliver(held, 0, heldCount);
      held = held.length < fresh ? new float[fresh] : held;
      System.arraycopy(buffer, buffer.length - fresh, held, 0, fresh);
      heldCount = fresh;
      heldFrom = event.getSamplesProcessed();
      lastEvent = event;
      buffers++;
    }
    if (finished) {
      analyzer.finish();
    }
    return true;
  }

  /**
   * Delivers the last frames.
   *
   * @throws IllegalStateException if the dispatcher dropped the end of a clip shorter than its
   *     buffer, which {@link #stream} and {@link #mono} prevent
   */
  @Override
  public synchronized void processingFinished() {
    boolean again = finished;
    finished = true;
    if (again || delivering) {
      return;
    }
    if (lastEvent != null) {
      // The dispatcher reuses its event, which by now counts the real samples.
      long real = Math.min(heldCount, lastEvent.getSamplesProcessed() - heldFrom);
      int step = lastEvent.getBufferSize() - lastEvent.getOverlap();
      if (buffers == 1 && real < heldCount && real > step) {
        deliver(held, 0, step);
        throw new IllegalStateException(
            "the dispatcher dropped all but "
                + step
                + " of the clip's "
                + real
                + " samples: build it on LsfProcessor.mono(stream)");
      }
      deliver(held, 0, real);
    }
    analyzer.finish();
  }

  private void deliver(float[] samples, int offset, long count) {
    delivering = true;
    try {
      if (count > 0) {
        analyzer.push(samples, offset, (int) count);
      }
    } finally {
      delivering = false;
    }
  }
}
