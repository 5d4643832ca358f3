package org.lsf4j.bench.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;
import org.lsf4j.bench.workload.CallChain;
import org.lsf4j.simd.Simd;
import org.lsf4j.testvectors.Allocation;

/**
 * One chain in a JVM of its own. The numbers of streams take turns, so that a busy machine slows
 * them alike.
 */
final class CallsRun {
  private static final int TURNS = 10;
  private static final int SPEECH_STRIDE = 37;

  private final List<Consumer<short[]>> streams = new ArrayList<>();
  private final Histogram times = new Histogram(3);
  private final short[][] packets;
  private int nextStream;
  private int round;
  private long nanoseconds;

  private CallsRun(CallChain chain, int count) {
    packets = chain.packets();
    for (int i = 0; i < count; i++) {
      streams.add(chain.newCall());
    }
  }

  /**
   * Takes the chain, the numbers of streams, a time in ms, and whether to use {@code lsf-simd}.
   * Prints for each number the mean, p99.9 and the bytes of a stream.
   */
  public static void main(String[] args) {
    if (Boolean.parseBoolean(args[3]) && !Simd.enable()) {
      System.err.println("lsf-simd is off: " + Simd.reason());
      return;
    }
    CallChain chain = CallChain.of(args[0]);
    long bytes = Allocation.bytesWhenWarm(chain::newCall);
    List<CallsRun> runs =
        Stream.of(args[1].split(",", -1))
            .map(count -> new CallsRun(chain, Integer.parseInt(count)))
            .toList();
    long nanos = Long.parseLong(args[2]) * 1_000_000;
    for (CallsRun run : runs) {
      run.serve(2 * nanos / runs.size(), 2 * run.streams.size());
      run.times.reset();
      run.nanoseconds = 0;
    }
    for (int turn = 0; turn < TURNS; turn++) {
      runs.forEach(run -> run.serve(nanos / TURNS, 1));
    }
    for (CallsRun run : runs) {
      System.out.println(
          (double) run.nanoseconds / run.times.getTotalCount()
              + " "
              + run.times.getValueAtPercentile(99.9)
              + " "
              + bytes);
    }
  }

  /** Each stream is at its own place in the speech. The clock's own time is counted too. */
  private void serve(long nanos, int fewestFrames) {
    long start = System.nanoTime();
    long last = start;
    for (int frames = 0; last - start < nanos || frames < fewestFrames; frames++) {
      streams
          .get(nextStream)
          .accept(packets[(nextStream * SPEECH_STRIDE + round) % packets.length]);
      if (++nextStream == streams.size()) {
        nextStream = 0;
        round++;
      }
      long now = System.nanoTime();
      times.recordValue(now - last);
      last = now;
    }
    nanoseconds += last - start;
  }
}
