package org.lsf4j.frontend.audio.internal.ffmpeg;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Where the container's time stamps leave gaps between the decoded frames. One thread adds the
 * frames, and another asks for the gaps.
 */
final class Timeline {
  /**
   * Containers round time stamps to a millisecond, and recorders jitter; less than this is no gap.
   */
  private static final double LEAST_GAP = 0.01;

  /** A step shorter than this share of a frame is no gap either, since losses are whole packets. */
  private static final double LEAST_SHARE_OF_FRAME = 0.75;

  /**
   * A recorder's clock may drift from the sound card's. The difference is made up once it reaches
   * this.
   */
  private static final double MOST_DRIFT = 0.1;

  /** A longer step is a new clock, as where two broadcasts are joined. */
  private static final double LONGEST_GAP = 3600;

  private static final long LONGEST_WAIT_MILLIS = 10_000;

  /**
   * A stretch with no samples.
   *
   * @param after the seconds of decoded sound before it
   * @param isLoss false for a pause or a late start
   */
  record Gap(double after, double seconds, boolean isLoss) {}

  volatile boolean gapsArePauses;

  private final double stampRounding;

  private final Deque<Gap> gaps = new ArrayDeque<>();
  private double decoded;
  private double filled;

  /** The sound before time 0: an encoder's run-up, which some versions of ffmpeg leave in. */
  private double early;

  /** The time stamp that belongs to the start of our output. */
  private double origin;

  private double lastEnd;
  private double longestFrame;
  private double lastFrame;
  private long frames;
  private boolean ended;

  /** Takes the seconds by which the container may have rounded a time stamp. */
  Timeline(double stampRounding) {
    this.stampRounding = stampRounding;
  }

  /** Takes the next frame, and tells whether a loss lies before it. A stamp may be NaN. */
  synchronized boolean add(double stamp, double seconds, boolean mayStartLate) {
    boolean first = longestFrame == 0;
    double start = Double.isNaN(stamp) ? lastEnd : stamp;
    longestFrame = Math.max(longestFrame, seconds);
    lastFrame = seconds;
    frames++;
    double late = start - origin - seconds();
    double least = first ? LEAST_GAP : Math.max(LEAST_GAP, LEAST_SHARE_OF_FRAME * longestFrame);
    boolean jumps = start - lastEnd > least && late > least;
    boolean isLoss = false;
    if (first && late < 0 && late > -MOST_DRIFT) {
      // Only what is surely before 0 is dropped, so that no sound is lost to rounding.
      early = Math.max(0, -late - stampRounding);
      filled = -early;
    } else if ((first && !mayStartLate) || late < -MOST_DRIFT || late > LONGEST_GAP) {
      origin += late;
    } else if (jumps || late > Math.max(MOST_DRIFT, least)) {
      isLoss = jumps && !first && !gapsArePauses;
      gaps.add(new Gap(decoded, late, isLoss));
      filled += late;
    }
    decoded += seconds;
    lastEnd = start + seconds;
    notifyAll();
    return isLoss;
  }

  synchronized void end() {
    ended = true;
    notifyAll();
  }

  /** Returns the time at the end of the last frame, gaps included. */
  synchronized double seconds() {
    return decoded + filled;
  }

  /** Waits for the log to get past so much decoded sound. */
  synchronized void awaitBeyond(double seconds) throws InterruptedException {
    long deadline = System.nanoTime() + LONGEST_WAIT_MILLIS * 1_000_000;
    while (decoded <= seconds && !ended) {
      wait(LONGEST_WAIT_MILLIS);
      // A log of another form must not hang the reader. Times then count samples.
      ended |= decoded <= seconds && System.nanoTime() - deadline >= 0;
    }
  }

  synchronized double early() {
    return early;
  }

  synchronized @Nullable Gap nextGap() {
    return gaps.peek();
  }

  synchronized void removeGap() {
    gaps.remove();
  }

  /**
   * Returns the seconds by which the last frame is shorter than the others. With no other, that is
   * unknown, and infinite.
   */
  synchronized double missingFromLastFrame() {
    return frames == 1 ? Double.POSITIVE_INFINITY : longestFrame - lastFrame;
  }
}
