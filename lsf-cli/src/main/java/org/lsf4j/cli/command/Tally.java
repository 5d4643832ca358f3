package org.lsf4j.cli.command;

import org.lsf4j.cli.io.Input;
import org.lsf4j.core.LsfStatus;

/** Counts frames, and reports the first few that fail. */
final class Tally {
  private static final int MOST_REPORTS = 100;

  private final Input input;
  long frames;
  long failed;
  private long reports;
  private String lastCause = "";

  Tally(Input input) {
    this.input = input;
  }

  void succeed() {
    frames++;
    lastCause = "";
  }

  void fail(String place, String cause) {
    frames++;
    failed++;
    lastCause = cause;
    if (++reports <= MOST_REPORTS) {
      input.console().say(input.name() + ": " + place + ": " + cause);
    }
  }

  /**
   * Reports only the first of a run of frames that fail alike, as a gap in a recording makes them.
   */
  void failInRun(String place, String cause) {
    if (cause.equals(lastCause)) {
      frames++;
      failed++;
    } else {
      fail(place, cause);
    }
  }

  /** Returns whether the frames are worth replacing an older result with. */
  boolean anyGood() {
    return failed < frames;
  }

  int exitCode() {
    if (failed > 1) {
      String shown = reports > MOST_REPORTS ? "; the first " + MOST_REPORTS + " are listed" : "";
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
