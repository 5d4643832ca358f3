package org.lsf4j.eval.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds the stretches where the reference has speech and the test is silent. */
final class Muting {
  /** Speech is this many times the gate's level, so that a codec may drop the pauses unremarked. */
  private static final double SPEECH_OVER_GATE = 5;

  /** The test is silent if it is 40 dB under what the two recordings' levels would give. */
  private static final double SILENCE = 0.01;

  private static final double LEAST_SECONDS = 0.2;
  private static final int MOST_LISTED = 5;

  private final double speechLevel;
  private final double gain;
  private final List<String> listed = new ArrayList<>();
  private double start = Double.NaN;
  private double last;
  private double seconds;
  private int stretches;

  /** Takes the gate's level, and the test's level over the reference's. */
  Muting(double gate, double gain) {
    speechLevel = SPEECH_OVER_GATE * gate;
    this.gain = gain;
  }

  void add(double time, double referenceLevel, double testLevel) {
    if (referenceLevel > speechLevel && testLevel <= SILENCE * gain * referenceLevel) {
      start = Double.isNaN(start) ? time : start;
      last = time;
    } else if (referenceLevel > speechLevel) {
      endStretch();
    }
  }

  private void endStretch() {
    if (last - start >= LEAST_SECONDS) {
      seconds += last - start;
      if (++stretches <= MOST_LISTED) {
        listed.add(String.format(Locale.ROOT, "%.2f to %.2f s", start, last));
      }
    }
    start = Double.NaN;
  }

  Optional<String> warning() {
    endStretch();
    return Optional.of(
            String.format(
                Locale.ROOT,
                "the test is muted for %.1f s of speech, which is scored as it is: %s%s",
                seconds,
                String.join(", ", listed),
                stretches > MOST_LISTED ? " and " + (stretches - MOST_LISTED) + " more" : ""))
        .filter(text -> stretches > 0);
  }
}
