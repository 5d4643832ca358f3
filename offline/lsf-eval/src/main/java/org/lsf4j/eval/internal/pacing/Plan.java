package org.lsf4j.eval.internal.pacing;

import java.io.Serializable;
import java.util.List;

/**
 * What a contestant's JVM is to do. Times are in nanoseconds.
 *
 * @param className empty for the idle row
 * @param arguments for its constructor, or none
 * @param hop the samples in a frame
 * @param period from tick to tick, which is also the deadline
 * @param shortDuration of the warming, and of each trial in the search for the most streams
 * @param duration of the warm run
 */
@SuppressWarnings("ArrayRecordComponent") // Plans are never compared.
public record Plan(
    String className,
    List<String> arguments,
    short[] pcm,
    int rate,
    int hop,
    long period,
    long coldDuration,
    long shortDuration,
    long duration,
    int streams,
    boolean findsStreams)
    implements Serializable {
  public static final int MOST_STREAMS = 1_000_000;

  long ticks(long nanos) {
    return Math.max(1, Math.round((double) nanos / period));
  }

  /** Returns about how long it takes, without the search. */
  public long totalDuration() {
    return coldDuration + shortDuration + duration;
  }
}
