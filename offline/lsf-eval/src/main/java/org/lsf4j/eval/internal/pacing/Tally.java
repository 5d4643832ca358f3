package org.lsf4j.eval.internal.pacing;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;

/** The latencies of one paced run, in nanoseconds. */
public final class Tally implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MOST_INTERVALS = 10;
  private static final long MOST_NANOS = 3_600_000_000_000L;

  /** One for each part of the run, in order, with its times since the epoch. */
  public final Histogram[] intervals;

  public long frames;
  public long missed;

  /** Of the missed frames, those that were never served, as the run fell too far behind. */
  public long abandoned;

  public long first;
  public long max;

  /** NaN if the JVM does not count them. */
  public double bytesPerFrame;

  public long gcMillis;

  Tally(long ticks, long period) {
    intervals =
        new Histogram
            [(int)
                Math.max(
                    1, Math.min(Math.min(MOST_INTERVALS, ticks), ticks * period / 1_000_000_000))];
    Arrays.setAll(intervals, i -> new Histogram(MOST_NANOS, 3));
  }

  void add(int interval, long latency, long deadline, long count) {
    first = frames == 0 ? latency : first;
    frames += count;
    missed += latency > deadline ? count : 0;
    max = Math.max(max, latency);
    intervals[interval].recordValueWithCount(Math.min(latency, MOST_NANOS), count);
  }

  /**
   * Tells whether at least one frame lies above a percentile. With fewer it would only be the
   * maximum.
   */
  boolean supports(double percent) {
    return frames * (100 - percent) >= 100 - 1e-6;
  }

  /** Returns it to three digits, or NaN if there are too few frames. */
  public double percentileMicros(double percent) {
    Histogram all = new Histogram(MOST_NANOS, 3);
    Stream.of(intervals).forEach(all::add);
    return supports(percent) ? Math.min(max, all.getValueAtPercentile(percent)) / 1e3 : Double.NaN;
  }
}
