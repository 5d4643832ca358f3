package org.lsf4j.tables.internal.read;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lsf4j.tables.TableOptions.Setting;
import org.lsf4j.tables.TableProblem;
import org.lsf4j.tables.TableProblem.Reason;
import org.lsf4j.tables.Unit;

/**
 * Notices from a table's first rows that they are not the LSFs that they were taken for. It never
 * reads them another way, since that would be a guess; it names the setting that would.
 */
final class Signs {
  /** A fixed-point format has a larger scale than this. */
  private static final double LEAST_SCALE = 255;

  private final List<double[]> rows;

  /** Rows that are not finite say nothing. */
  Signs(List<double[]> rows) {
    this.rows = rows.stream().filter(row -> Arrays.stream(row).allMatch(Double::isFinite)).toList();
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  private boolean all(Predicate<double[]> sign) {
    return !rows.isEmpty() && rows.stream().allMatch(sign);
  }

  private static boolean runs(double[] row, int from, int to, int direction) {
    return IntStream.range(from + 1, to).allMatch(k -> direction * (row[k] - row[k - 1]) > 0);
  }

  private static boolean rises(double[] row) {
    return runs(row, 0, row.length, 1);
  }

  private static double top(double[] row) {
    return row[row.length - 1];
  }

  private static boolean isFixedPoint(double[] row) {
    return Arrays.stream(row).allMatch(x -> x == Math.rint(x))
        && Arrays.stream(row).anyMatch(x -> Math.abs(x) > LEAST_SCALE);
  }

  /** Takes the rows as they stand in the file. */
  void refuseTransposed() throws IOException {
    boolean columnsRise =
        rows.size() > 3
            && rows.get(0).length > 1
            && IntStream.range(0, rows.get(0).length)
                .allMatch(k -> rises(rows.stream().mapToDouble(row -> row[k]).toArray()));
    if (columnsRise && !all(row -> runs(row, Math.min(2, row.length - 2), row.length, 1))) {
      throw new IOException(
          "its columns rise and its rows do not, so each frame seems to be a column; transpose it");
    }
  }

  void refuseOtherKinds() throws TableProblem {
    if (all(
        row ->
            row.length > 4
                && row[0] > 0
                && runs(row, 0, row.length - 1, 1)
                && top(row) > 0
                && 2 * top(row) < 1.4 * row[row.length - 2])) {
      throw new TableProblem(
          Reason.SUSPECT,
          "each row rises but for its last value, as ISFs do; give ",
          Setting.KIND,
          " isf");
    } else if (all(
        row ->
            isFixedPoint(row)
                && !rises(row)
                && !runs(row, 0, row.length, -1)
                && Arrays.stream(row).anyMatch(x -> x < 0))) {
      throw new TableProblem(
          Reason.SUSPECT,
          "its rows look like filters in fixed point; give ",
          Setting.SCALE,
          ", which is 4096 for Q12 and 65536 for Q16");
    }
  }

  /** In radians, the top LSF of speech lies well above 1. */
  void requireRadians() throws TableProblem {
    Unit unit = null;
    if (all(row -> rises(row) && row[0] > Math.PI)) {
      // No sample rate puts LSFs in Hz so near to Q15's top, and on whole numbers.
      unit = all(row -> isFixedPoint(row) && top(row) > 24_000) ? Unit.Q15 : Unit.HZ;
    } else if (all(row -> rises(row) && row.length > 2 && row[0] > 0 && top(row) <= 1)) {
      unit = all(row -> top(row) <= 0.5) ? Unit.CYCLES : Unit.NYQUIST;
    } else if (all(row -> runs(row, 0, row.length, -1) && top(row) < 0)) {
      unit =
          all(row -> row[0] <= 1 && top(row) >= -1)
              ? Unit.COS
              : all(Signs::isFixedPoint) ? Unit.COS_Q15 : null;
    }
    if (unit != null) {
      throw new TableProblem(
          Reason.SUSPECT,
          "its values cannot be LSFs of speech in radians, and nothing says their unit; give ",
          Setting.UNIT,
          ", which looks like " + unit);
    }
  }

  /**
   * A gain is mostly far under the first LSF. Orders are mostly even, so an odd width needs less to
   * be suspect.
   */
  Optional<TableProblem> gainInFront() {
    long low =
        rows.stream()
            .filter(
                row ->
                    row.length > 4
                        && row[0] >= 0
                        && row[0] < (row.length % 2 == 1 ? 0.5 : 0.05) * Math.abs(row[1]))
            .count();
    return 2 * low <= rows.size()
        ? Optional.empty()
        : Optional.of(
            new TableProblem(
                Reason.SUSPECT,
                "it is read as order "
                    + rows.get(0).length
                    + ", but its first column looks like a gain; give ",
                Setting.GAIN_FIRST,
                " if it is one, and else ",
                Setting.ORDER));
  }
}
