package org.lsf4j.frontend;

import java.util.function.Consumer;
import org.lsf4j.frontend.internal.DeferredFailure;
import org.lsf4j.frontend.internal.FilterBlock;
import org.lsf4j.frontend.internal.FilterStream;
import org.lsf4j.frontend.internal.FrameFit;

/**
 * Turns pushed PCM into LPC frames. Any chunking of the samples gives the same frames, each
 * delivered during the push that completes it. Samples that do not fill a frame give none.
 *
 * <p>An instance takes a few kilobytes, and pushes of up to 120 ms never allocate. The first longer
 * push of 32 hops or more makes the SIMD lanes, which take some hundred kilobytes; see {@link
 * #prepareLongPushes}. Use one instance per thread and stream.
 *
 * <p>If the listener throws, the push still takes all its samples and delivers its other frames,
 * and then throws the first failure. The listener must not push to or finish its own analyser.
 */
public final class LpcAnalyzer {
  private final Consumer<? super LpcFrame> listener;
  private final LpcFrame frame;
  private final DeferredFailure failure = new DeferredFailure();
  private final FilterStream stream;

  /**
   * Sets up for one stream.
   *
   * @param settings how to analyse
   * @param listener receives each frame, on the thread that pushes
   */
  public LpcAnalyzer(AnalysisSettings settings, Consumer<? super LpcFrame> listener) {
    this.listener = listener;
    frame = new LpcFrame(settings);
    stream = settings.stream(new Delivery(), failure);
  }

  /** Makes the SIMD lanes now, so that no push allocates. It changes no result. */
  public void prepareLongPushes() {
    stream.prepareLanes();
  }

  /**
   * Takes the next 16-bit samples.
   *
   * @param pcm mono samples, full scale being 32768
   * @param offset the first to take
   * @param count how many
   */
  public void push(short[] pcm, int offset, int count) {
    stream.push(pcm, offset, count);
  }

  /**
   * Takes the next samples.
   *
   * @param pcm mono samples, full scale being 1
   * @param offset the first to take
   * @param count how many
   */
  public void push(float[] pcm, int offset, int count) {
    stream.push(pcm, offset, count);
  }

  /**
   * Ends the stream. Centred frames that reach past its last sample are delivered now. What is
   * pushed next is a new stream, from frame 0.
   */
  public void finish() {
    stream.finish();
  }

  private final class Delivery implements FilterStream.Sink {
    @Override
    public void take(FrameFit fit) {
      System.arraycopy(fit.lpc, 0, frame.lpc, 0, frame.lpc.length);
      System.arraycopy(fit.reflections, 0, frame.reflections, 0, frame.reflections.length);
      deliver(fit.gain, fit.level);
    }

    @Override
    public void take(FilterBlock block, int count) {
      for (int f = 0; f < count; f++) {
        FilterBlock.row(block.lpc, f, frame.lpc);
        FilterBlock.row(block.reflections, f, frame.reflections);
        deliver(block.gains[f], block.levels[f]);
      }
    }

    @Override
    public void restart() {
      frame.index = -1;
    }

    private void deliver(double gain, double level) {
      frame.index++;
      frame.gain = gain;
      frame.level = level;
      failure.deliver(frame, listener);
    }
  }
}
