package org.lsf4j.frontend;

import java.util.function.Consumer;
import org.lsf4j.frontend.internal.FilterBlock;
import org.lsf4j.frontend.internal.FilterStream;
import org.lsf4j.frontend.internal.FrameFit;

/**
 * Turns pushed PCM into LPC frames. Any chunking of the samples gives the same frames, each
 * delivered during the push that completes it. Samples that do not fill a frame give none.
 *
 * <p>A push allocates nothing, and a frame costs about length times order multiplications. Use one
 * instance per thread and stream.
 */
public final class LpcAnalyzer {
  private final Consumer<? super LpcFrame> listener;
  private final LpcFrame frame;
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
    stream = settings.stream(new Delivery());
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
    frame.index = -1;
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

    private void deliver(double gain, double level) {
      frame.index++;
      frame.gain = gain;
      frame.level = level;
      listener.accept(frame);
    }
  }
}
