package org.lsf4j.cli.io;

import org.lsf4j.core.LsfStatus;

/** Counts frames, and reports the first few that fail. */
public final class Tally {
  private static final int MOST_REPORTS = 100;

  private final Input input;
  public long frames;
  public long failed;
  private long reports;
  private String lastCause = "";

  public Tally(Input input) {
    this.input = input;
  }

  public void succeed() {
    frames++;
    lastCause = "";
  }

  public void fail(String place, String cause) {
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
  public void failInRun(String place, String cause) {
    if (cause.equals(lastCause)) {
      frames++;
      failed++;
    } else {
      fail(place, cause);
    }
  }

  /** Returns whether the frames are worth replacing an older result with. */
  public boolean anyGood() {
    return failed < frames;
  }

  public int exitCode() {
    if (failed > 1) {
      String shown = reports > MOST_REPORTS ? "; the first " + MOST_REPORTS + " are listed" : "";
      input
          .console()
          .say(input.name() + ": " + failed + " of " + frames + " frames failed" + shown);
    }
    return failed == 0 ? 0 : 1;
  }

  public static String explain(LsfStatus status) {
    return status
        + switch (status) {
          case OK -> "";
          case UNSTABLE -> ": a pole is on or outside the unit circle";
          case NOT_FINITE -> ": a value is NaN or infinite, or a0 is zero";
          case ROOTS_MISSED -> ": the method missed a root; for LSFs, --method exact never does";
        };
  }
}
