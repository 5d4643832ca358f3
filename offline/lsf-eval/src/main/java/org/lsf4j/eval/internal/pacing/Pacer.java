package org.lsf4j.eval.internal.pacing;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/**
 * Serves a frame of every stream at each tick. A latency counts from the tick, not from the frame's
 * start, so a stall is charged to each frame that it delays.
 */
final class Pacer {
  /** A run is given up once it is this many nanoseconds, and its own length, behind. */
  private static final long MOST_BEHIND = 5_000_000_000L;

  /** Does the work of one frame. */
  interface Server {
    void serve(int stream, long tick);
  }

  private final LongSupplier clock;
  private final long period;
  private final AtomicLong steps;

  /** It goes on from run to run, so that each stream's sound does. */
  private long tick;

  /**
   * Takes a clock and a period in nanoseconds, and a counter that shows others that it is alive.
   */
  Pacer(LongSupplier clock, long period, AtomicLong steps) {
    this.clock = clock;
    this.period = period;
    this.steps = steps;
  }

  /** Frames that are given up count as missed, by the time that they had waited. */
  void run(Server server, int streams, long ticks, Tally tally) {
    serve(server, streams, ticks, period, MOST_BEHIND + ticks * period, tally);
  }

  /** Tells whether no frame misses its deadline. It stops at the first that does. */
  boolean keepsUp(Server server, int streams, long ticks) {
    Tally tally = new Tally(1, period);
    serve(server, streams, ticks, period, period, tally);
    return tally.missed == 0;
  }

  /**
   * Serves frames without a pause for about so long, which has the JVM compile all that they run.
   */
  void warm(Server server, int streams, long nanos) {
    Tally unused = new Tally(1, period);
    for (long end = clock.getAsLong() + nanos; clock.getAsLong() - end < 0; ) {
      serve(server, streams, 1, 0, nanos, unused);
    }
  }

  private void serve(
      Server server, int streams, long ticks, long spacing, long mostLatency, Tally tally) {
    long due = clock.getAsLong();
    long now = due;
    boolean isBehind = false;
    for (long i = 0; i < ticks; i++, tick++) {
      int interval = (int) (i * tally.intervals.length / ticks);
      due += spacing;
      // A parked thread wakes up to a millisecond late, which would hide the work.
      while (!isBehind && clock.getAsLong() - due < 0) {
        Thread.onSpinWait();
      }
      int stream = 0;
      for (; stream < streams && !isBehind; stream++) {
        server.serve(stream, tick);
        now = clock.getAsLong();
        tally.add(interval, now - due, period, 1);
        steps.lazySet(steps.get() + 1);
        isBehind = now - due > mostLatency;
      }
      if (stream < streams) {
        tally.abandoned += streams - stream;
        tally.add(interval, Math.max(now - due, period + 1), period, streams - stream);
      }
    }
  }
}
