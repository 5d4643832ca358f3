package org.lsf4j.cli;

import org.lsf4j.core.LsfStatus;

/** Counts frames, and reports the first few that fail. */
final class Tally {
  private static final int MOST_REPORTS = 100;

  private final Input input;
  long frames;
  long failed;

  Tally(Input input) {
    this.input = input;
  }

  void succeed() {
    frames++;
  }

  void fail(String place, String cause) {
    frames++;
    if (++failed <= MOST_REPORTS) {
      input.console().say(input.name() + ": " + place + ": " + cause);
    }
  }

  /** Returns whether the frames are worth replacing an older result with. */
  boolean anyGood() {
    return failed < frames;
  }

  int exitCode() {
    if (failed > 1) {
      String shown = failed > MOST_REPORTS ? "; the first " + MOST_REPORTS + " are listed" : "";
      input
          .console()
          .say(input.name() + ": " + failed + " of " + frames + " frames failed" + shown);
    }
    return failed == 0 ? 0 : 1;
  }

  static String explain(LsfStatus status) {
    return status
        + switch (status) {
          case OK -> "";
          case UNSTABLE -> ": a pole is on or outside the unit circle";
          case NOT_FINITE -> ": a value is NaN or infinite, or a0 is zero";
          case ROOTS_MISSED -> ": the method missed an LSF; --method exact never does";
        };
  }
}
