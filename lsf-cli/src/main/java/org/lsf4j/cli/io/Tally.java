package org.lsf4j.cli.io;

import org.jspecify.annotations.Nullable;
import org.lsf4j.tables.internal.read.Frame;
import org.lsf4j.tables.internal.read.Frames;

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

  /** Counts a frame of a table, and returns its values, or null if it failed. */
  public double @Nullable [] count(Frame frame) {
    if (frame.values() == null) {
      fail(frame.place(), frame.cause());
    } else {
      succeed();
    }
    return frame.values();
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

  /** Tells whether the frames may replace an older result. No frames are a result too. */
  public boolean isResult() {
    return frames == 0 || anyGood();
  }

  /** Also gives the table's hint, if most of its rows have failed alike. */
  public int exitCode(Frames table) {
    int code = exitCode();
    table
        .hint()
        .ifPresent(hint -> input.console().say(input.name() + ": " + FlagNames.describe(hint)));
    return code;
  }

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
}
