package org.lsf4j.eval.internal.pacing;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds the most streams that pass a trial, to about 2%. */
final class StreamSearch {
  /** One stall of the machine fails a trial, so a number of streams gets so many. */
  private static final int TRIES = 3;

  private StreamSearch() {}

  /** Returns 0 if even one stream fails. */
  static int most(IntPredicate trial) {
    int passed = 0;
    int failed = Plan.MOST_STREAMS + 1;
    while (failed - passed > Math.max(1, passed / 50)) {
      int streams =
          failed > Plan.MOST_STREAMS
              ? Math.min(Plan.MOST_STREAMS, Math.max(1, 8 * passed))
              : (passed + failed) / 2;
      if (IntStream.range(0, TRIES).anyMatch(attempt -> trial.test(streams))) {
        passed = streams;
      } else {
        failed = streams;
      }
    }
    return passed;
  }
}
