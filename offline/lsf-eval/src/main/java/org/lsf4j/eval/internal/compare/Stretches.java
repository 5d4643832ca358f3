package org.lsf4j.eval.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Gathers frames of some kind into stretches of time, and lists the first few. */
final class Stretches {
  private static final int MOST_LISTED = 5;

  private final double leastSeconds;
  private final List<String> listed = new ArrayList<>();
  private double start = Double.NaN;
  private double last;
  private double seconds;
  private int count;

  /** Shorter stretches are dropped. */
  Stretches(double leastSeconds) {
    this.leastSeconds = leastSeconds;
  }

  /** A frame that is not of the kind ends a stretch. */
  void add(double time, boolean isOfTheKind) {
    if (isOfTheKind) {
      start = Double.isNaN(start) ? time : start;
      last = time;
      return;
    }
    if (last - start >= leastSeconds) {
      seconds += last - start;
      if (++count <= MOST_LISTED) {
        listed.add(String.format(Locale.ROOT, "%.2f to %.2f s", start, last));
      }
    }
    start = Double.NaN;
  }

  /** Returns nothing if there are none. The format takes their seconds in all, and their list. */
  Optional<String> describe(String format) {
    add(last, false);
    return Optional.of(
            String.format(
                Locale.ROOT,
                format,
                seconds,
                String.join(", ", listed)
                    + (count > MOST_LISTED ? " and " + (count - MOST_LISTED) + " more" : "")))
        .filter(text -> count > 0);
  }
}
