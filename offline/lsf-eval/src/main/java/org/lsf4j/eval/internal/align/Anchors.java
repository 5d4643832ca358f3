package org.lsf4j.eval.internal.align;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sorts measured delays into steady runs. A new delay starts a run only once it is confirmed. */
final class Anchors {
  /** Clocks are within this of each other. */
  private static final double MOST_DRIFT = 0.002;

  private final List<List<DelayTrack.Anchor>> runs = new ArrayList<>();
  private final int scatter;
  private DelayTrack.Anchor last;
  private int misses;
  private DelayTrack.@Nullable Anchor unconfirmed;

  /**
   * Starts from a delay that is known to hold somewhere, and takes the scatter of a measurement.
   */
  Anchors(DelayTrack.Anchor known, int scatter) {
    last = known;
    this.scatter = scatter;
  }

  int expected() {
    return last.delay();
  }

  /**
   * Returns how far drift alone can have moved the delay from {@link #expected} at a sample of the
   * reference.
   */
  int reach(long place) {
    return reach(last, place);
  }

  private int reach(DelayTrack.Anchor from, long place) {
    return scatter + (int) (MOST_DRIFT * Math.abs(place - from.place()));
  }

  void add(DelayTrack.Anchor anchor, boolean isCertain) {
    boolean continues = Math.abs(anchor.delay() - last.delay()) <= reach(anchor.place());
    boolean confirms =
        unconfirmed != null
            && Math.abs(anchor.delay() - unconfirmed.delay()) <= reach(unconfirmed, anchor.place());
    if (!continues && !confirms && !isCertain) {
      unconfirmed = anchor;
      return;
    }
    if (!continues || runs.isEmpty()) {
      runs.add(
          new ArrayList<>(
              !continues && confirms && unconfirmed != null ? List.of(unconfirmed) : List.of()));
    }
    runs.get(runs.size() - 1).add(anchor);
    last = anchor;
    unconfirmed = null;
    misses = 0;
  }

  /**
   * Speech that the recordings repeat also matches at a false delay, where the test has a gap. Such
   * a run lies between two of one delay, and out of their order in the test.
   */
  List<List<DelayTrack.Anchor>> runs() {
    for (int i = runs.size() - 2; i > 0; i--) {
      DelayTrack.Anchor before = runs.get(i - 1).get(runs.get(i - 1).size() - 1);
      DelayTrack.Anchor after = runs.get(i + 1).get(0);
      if (Math.abs(after.delay() - before.delay()) <= reach(before, after.place())
          && runs.get(i).stream()
              .allMatch(
                  anchor ->
                      anchor.inTest() < before.inTest() || anchor.inTest() > after.inTest())) {
        runs.remove(i);
        runs.get(i - 1).addAll(runs.remove(i));
        i = Math.min(i, runs.size() - 1);
      }
    }
    return runs;
  }

  /**
   * Counts a part of the reference that was not found, and tells whether a wide search is due. It
   * is costly, so after a few in a row it is tried only now and then, twice, which confirms.
   */
  boolean miss() {
    return misses++ % 8 < 3;
  }
}
