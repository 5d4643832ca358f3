package org.lsf4j.bench.suite;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.lsf4j.bench.input.Speech;
import org.lsf4j.bench.input.Workload;
import org.lsf4j.bench.workload.Workloads;

/** One contestant in a JVM of its own, fed frames on a codec's clock. */
public final class PacedRun {

  private static final long WARMING_NANOS = 2_000_000_000L;

  private PacedRun() {}

  /** Takes name, order, period in ns, and the cold and warm counts. Prints two lines of ns. */
  public static void main(String[] args) {
    Workload workload = Workloads.create(args[0], Integer.parseInt(args[1]));
    long period = Long.parseLong(args[2]);
    long[] cold = pace(workload::frame, period, Integer.parseInt(args[3]));
    int warmFrames = Integer.parseInt(args[4]);
    long end = System.nanoTime() + Math.min(WARMING_NANOS, period * warmFrames);
    while (System.nanoTime() < end) {
      pace(workload::frame, 0, Speech.FRAMES);
    }
    for (long[] latencies : List.of(cold, pace(workload::frame, period, warmFrames))) {
      System.out.println(
          Arrays.stream(latencies).mapToObj(Long::toString).collect(Collectors.joining(" ")));
    }
  }

  /**
   * Measures each frame from when it was due, not from when it started, so a stall counts against
   * every frame that it delays.
   */
  public static long[] pace(IntConsumer frame, long period, int count) {
    long[] latencies = new long[count];
    long due = System.nanoTime();
    for (int i = 0; i < count; i++) {
      due += period;
      // A parked thread wakes up to a millisecond late, which would hide the solver.
      while (System.nanoTime() - due < 0) {
        Thread.onSpinWait();
      }
      frame.accept(i % Speech.FRAMES);
      latencies[i] = System.nanoTime() - due;
    }
    return latencies;
  }
}
