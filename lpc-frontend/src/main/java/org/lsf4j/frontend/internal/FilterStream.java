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

  /**
   * Takes the filters, in the order of their frames. It must leave failures to {@link
   * DeferredFailure}.
   */
  public interface Sink {
    void take(FrameFit fit);

    void take(FilterBlock block, int count);

    /** The next frame is the first of a new stream. */
    void restart();
  }

  private final Weights weights;
  private final int hop;
  private final Sink sink;
  private final DeferredFailure failure;
  private final Framer framer;
  private final FrameFit fit;

  /** Only pushes of more samples than this go through lanes, and so make them. */
  private final int longestShortPush;

  private @Nullable LaneAnalysis lanes;
  private boolean busy;

  /** Pushes of up to {@code neverAllocating} samples are analysed frame by frame. */
  public FilterStream(
      Weights weights,
      int hop,
      Placement placement,
      boolean byBurg,
      int neverAllocating,
      Sink sink,
      DeferredFailure failure) {
    this.weights = weights;
    this.hop = hop;
    this.sink = sink;
    this.failure = failure;
    int length = weights.window.length;
    boolean suitsLanes =
        !byBurg && weights.warped == null && hop <= LONGEST_HOP && length <= LONGEST_FRAME;
    longestShortPush =
        suitsLanes ? Math.max(neverAllocating, FEWEST_IN_LANES * hop - 1) : Integer.MAX_VALUE;
    framer = new Framer(length, hop, placement);
    fit = new FrameFit(weights, byBurg);
  }

  /** Makes the lanes, unless these settings use none. Tells whether there are lanes. */
  public boolean prepareLanes() {
    if (lanes == null && longestShortPush < Integer.MAX_VALUE) {
      lanes = new LaneAnalysis(weights, hop);
      framer.makeRoomFor(FilterBlock.LANES);
    }
    return lanes != null;
  }

  public void push(float[] pcm, int offset, int count) {
    checkRange(offset, count, pcm.length);
    boolean inLanes = begin(count);
    for (int done = 0; done < count; ) {
      done += framer.take(pcm, offset + done, count - done);
      deliver(inLanes);
    }
    end();
  }

  public void push(short[] pcm, int offset, int count) {
    checkRange(offset, count, pcm.length);
    boolean inLanes = begin(count);
    for (int done = 0; done < count; ) {
      done += framer.take(pcm, offset + done, count - done);
      deliver(inLanes);
    }
    end();
  }

  /** Delivers the frames that reach past the last sample, and starts a new stream. */
  public void finish() {
    begin(0);
    for (int count = framer.close(), done = 0; done < count; ) {
      done += framer.take(framer.closing(), done, count - done);
      deliver(false);
    }
    framer.restart();
    sink.restart();
    end();
  }

  /** Tells whether a push of so many samples goes through lanes. */
  private boolean begin(int count) {
    if (busy) {
      throw new IllegalStateException("a listener must not push to or finish its own analyser");
    }
    boolean inLanes = count > longestShortPush && prepareLanes();
    busy = true;
    return inLanes;
  }

  private void end() {
    busy = false;
    failure.<RuntimeException>rethrow();
  }

  private static void checkRange(int offset, int count, int length) {
    if (offset < 0 || count < 0 || count > length - offset) {
      throw new IndexOutOfBoundsException(
          count + " samples from " + offset + " do not lie in an array of " + length);
    }
  }

  private void deliver(boolean inLanes) {
    int count = framer.frames();
    if (inLanes && lanes != null && count >= FEWEST_IN_LANES) {
      sink.take(lanes.fit(framer.samples, framer.start(0), count, fit), count);
    } else {
      for (int frame = 0; frame < count; frame++) {
        fit.fit(framer.samples, framer.start(frame));
        sink.take(fit);
      }
    }
    framer.drop(count);
  }
}
