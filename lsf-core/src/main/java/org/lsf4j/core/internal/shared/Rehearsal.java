package org.lsf4j.core.internal.shared;

import java.util.function.IntConsumer;

/**
 * Repeats some work until the JIT has compiled it. A count of calls cannot tell that, because the
 * compiler runs on another thread and may be far behind. So the work goes on until it has stopped
 * getting faster.
 */
public final class Rehearsal {
  /** HotSpot's optimising compiler waits for up to 15,000 calls. */
  private static final int FEWEST_FRAMES = 20_000;

  private static final int FRAMES_IN_BATCH = 256;

  /** A batch counts as faster if it takes less than this share of the best time so far. */
  private static final double GAIN = 0.95;

  private static final long STEADY_NANOS = 400_000_000L;
  private static final long MOST_NANOS = 5_000_000_000L;

  private Rehearsal() {}

  /** Calls {@code frame} with 0, 1, 2 and so on, for five seconds at most. */
  public static void run(IntConsumer frame) {
    long start = System.nanoTime();
    long now = start;
    long lastGain = start;
    long fastest = Long.MAX_VALUE;
    for (int done = 0; now - start < MOST_NANOS; ) {
      if (done < FEWEST_FRAMES) {
        lastGain = now;
      } else if (now - lastGain > STEADY_NANOS) {
        return;
      }
      long before = now;
      for (int i = 0; i < FRAMES_IN_BATCH; i++) {
        frame.accept(done++);
      }
      now = System.nanoTime();
      if (now - before < GAIN * fastest) {
        fastest = now - before;
        lastGain = now;
      }
    }
  }
}
