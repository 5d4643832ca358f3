package org.lsf4j.cli.table;

import org.lsf4j.cli.io.Tally;
import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfStatus;

/** Checks the rows of a table of LSFs. */
public final class LsfRows {
  private LsfRows() {}

  /**
   * Turns a row's values into radians, checks them and counts the row. An unreadable one is not
   * finite.
   */
  public static LsfStatus radians(Row row, Unit unit, double rate, Tally tally) {
    if (row instanceof Row.Failed failed) {
      tally.fail(row.place(), failed.cause());
      return LsfStatus.NOT_FINITE;
    }
    double[] lsf = ((Row.Values) row).values();
    unit.toRadians(lsf, rate);
    LsfStatus status = Lsf.check(lsf);
    if (status == LsfStatus.OK) {
      tally.succeed();
    } else {
      tally.fail(
          row.place(),
          status
              + (status == LsfStatus.UNSTABLE
                  ? ": the LSFs are out of order or range; see --unit"
                  : ": a value is NaN or infinite"));
    }
    return status;
  }
}
