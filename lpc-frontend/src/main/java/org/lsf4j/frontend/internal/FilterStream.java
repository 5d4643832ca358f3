package org.lsf4j.frontend.internal;

import org.jspecify.annotations.Nullable;

/**
 * Turns pushed samples into filters: a block at a time in SIMD lanes where a push completes enough
 * frames, and otherwise one by one. Both ways give the same bits.
 */
public final class FilterStream {
  /** Fewer frames do not repay the start of each lane loop. */
  private static final int FEWEST_IN_LANES = 32;

  /** Longer hops and frames would make the lanes' rows take many megabytes. */
  private static final int LONGEST_HOP = 1024;

  private static final int LONGEST_FRAME = 8192;

  /** Takes the filters, in the order of their frames. */
  public interface Sink {
    void take(FrameFit fit);

    void take(FilterBlock block, int count);
  }

  private final Sink sink;
  private final Framer framer;
  private final FrameFit fit;
  private final FilterBlock block;
  private final @Nullable LaneCorrelation correlation;
  private final LaneLevinson levinson;

  public FilterStream(Weights weights, int hop, boolean centered, boolean byBurg, Sink sink) {
    this.sink = sink;
    int length = weights.window.length;
    boolean lanes = !byBurg && hop <= LONGEST_HOP && length <= LONGEST_FRAME;
    int capacity = lanes ? FilterBlock.LANES : 1;
    framer = new Framer(length, hop, centered, capacity);
    fit = new FrameFit(weights, byBurg);
    correlation = lanes ? new LaneCorrelation(weights, hop) : null;
    levinson = new LaneLevinson(weights);
    block = new FilterBlock(fit.reflections.length, capacity);
  }

  /** Returns the most frames in a block. */
  public int capacity() {
    return block.gains.length;
  }

  public void push(float[] pcm, int offset, int count) {
    checkRange(offset, count, pcm.length);
    for (int done = 0; done < count; ) {
      done += framer.take(pcm, offset + done, count - done);
      deliver();
    }
  }

  public void push(short[] pcm, int offset, int count) {
    checkRange(offset, count, pcm.length);
    for (int done = 0; done < count; ) {
      done += framer.take(pcm, offset + done, count - done);
      deliver();
    }
  }

  /** Delivers the frames that reach past the last sample, and starts a new stream. */
  public void finish() {
    for (int left = framer.closingZeros(); left > 0; ) {
      left -= framer.takeZeros(left);
      deliver();
    }
    framer.restart();
  }

  private static void checkRange(int offset, int count, int length) {
    if (offset < 0 || count < 0 || count > length - offset) {
      throw new IndexOutOfBoundsException(
          count + " samples from " + offset + " do not lie in an array of " + length);
    }
  }

  private void deliver() {
    int count = framer.frames();
    if (correlation != null && count >= FEWEST_IN_LANES) {
      double[][] r = correlation.compute(framer.samples, framer.start(0), count);
      levinson.solve(r, count, block, fit);
      framer.drop(count);
      sink.take(block, count);
    } else if (count > 0) {
      int done = 0;
      try {
        while (done < count) {
          fit.fit(framer.samples, framer.start(done++));
          sink.take(fit);
        }
      } finally {
        framer.drop(done);
      }
    }
  }
}
