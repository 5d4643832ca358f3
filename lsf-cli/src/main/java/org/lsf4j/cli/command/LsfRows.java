package org.lsf4j.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.option.TableFlags;
import org.lsf4j.cli.option.Unit;
import org.lsf4j.cli.table.FrameTable;
import org.lsf4j.cli.table.Row;
import org.lsf4j.cli.table.RowReader;
import org.lsf4j.core.Lsf;
import org.lsf4j.core.LsfStatus;

/** Reads the tables of commands that take LSFs alone. */
final class LsfRows {
  private LsfRows() {}

  static FrameTable open(Input input, InputStream in) throws IOException {
    RowReader reader = RowReader.open(in);
    RowReader.Content content = reader.content();
    if (!List.of(RowReader.Content.LSF, RowReader.Content.UNKNOWN, RowReader.Content.NO_LEADING_ONE)
        .contains(content)) {
      throw new IOException("it holds " + content.noun + ", not LSFs; convert --to lsf makes them");
    }
    return new TableFlags().frames(input, reader, true, null);
  }

  /**
   * Turns a row's values into radians, checks them and counts the row. An unreadable one is not
   * finite.
   */
  static LsfStatus radians(Row row, Unit unit, double rate, Tally tally) {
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
