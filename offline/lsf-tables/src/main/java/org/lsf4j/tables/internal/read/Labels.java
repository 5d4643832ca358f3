package org.lsf4j.tables.internal.read;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lsf4j.tables.TableOptions;
import org.lsf4j.tables.TableProblem;

/**
 * Finds from the first rows of numbers which columns only label them, as an index or a time does.
 * Taken as coefficients, they would give a wrong filter of one order more.
 */
final class Labels {
  private final List<double[]> rows;
  private final int width;
  private final Conventions conventions;

  Labels(List<double[]> rows, int width, Conventions conventions) {
    this.rows = rows;
    this.width = width;
    this.conventions = conventions;
  }

  /**
   * Returns how many columns in front are labels, or refuses a table that could be read two ways.
   */
  int count() throws IOException {
    int column = 0;
    while (column + 1 < width && !rows.isEmpty() && isLabel(column)) {
      column++;
    }
    if (conventions.order().isEmpty() && width - column > 1 && isCounter(width - 1)) {
      throw new IOException(
          "its last column counts the rows, and may be an index; remove it, or name the columns in a header");
    }
    boolean turned =
        conventions.isFilter()
            && rows.size() > 1
            && width - column > 1
            && !isOne(column)
            && Arrays.stream(rows.get(0), column, width).allMatch(x -> x == conventions.one());
    if (turned) {
      throw new IOException(
          "its first row is all 1, so each filter seems to be a column; transpose it");
    }
    return column;
  }

  private boolean isLabel(int column) throws IOException {
    int gain = conventions.gainFirst() ? 1 : 0;
    boolean leadExpected = conventions.leadsWithOne();
    if (leadExpected && rows.size() > 1 && isOne(column + gain)) {
      return false;
    }
    boolean leadFollows =
        leadExpected
            && column + gain + 2 < width
            && (isOne(column + gain + 1) || (isRising(column + 1) && isOne(column + gain + 2)));
    if (leadFollows && (rows.size() > 1 || rows.get(0)[column] == 0)) {
      return true;
    }
    boolean counts = isCounter(column) && (gain == 0 || rows.get(0)[column] <= 1);
    boolean even = isEven(column) && !isEven(column + 1);
    if (!counts && !even) {
      return false;
    }
    if (conventions.order().isPresent()) {
      return width - column > conventions.order().getAsInt() + gain + (leadExpected ? 1 : 0);
    }
    if (!conventions.isFilter() && gain == 0 && (counts || rows.get(0)[column] == 0)) {
      return true;
    }
    throw new TableProblem(
        TableProblem.Reason.SUSPECT,
        "column "
            + (column + 1)
            + " rises evenly, so it may be an index or a time and not a value; give ",
        TableOptions.Setting.ORDER,
        ", or name the columns in a header");
  }

  private boolean isOne(int column) {
    return column < width && rows.stream().allMatch(row -> row[column] == conventions.one());
  }

  private boolean isRising(int column) {
    return IntStream.range(1, rows.size())
        .allMatch(i -> rows.get(i)[column] > rows.get(i - 1)[column]);
  }

  /** Whole numbers count rows if they start at 0 or 1, or are the only whole numbers there. */
  private boolean isCounter(int column) {
    boolean others =
        rows.stream().allMatch(row -> Arrays.stream(row).allMatch(x -> x == Math.rint(x)));
    return rows.size() > 1
        && isRising(column)
        && rows.stream().allMatch(row -> row[column] == Math.rint(row[column]) && row[column] >= 0)
        && (!others || (rows.get(0)[column] <= 1 && (rows.size() < 3 || isEven(column))));
  }

  /** Times are rounded when printed, so their steps may differ a little. */
  private boolean isEven(int column) {
    if (rows.size() < 3 || !isRising(column) || rows.get(0)[column] < 0) {
      return false;
    }
    double step = rows.get(1)[column] - rows.get(0)[column];
    double slack = rows.size() < 6 ? 1e-3 : 0.11;
    return IntStream.range(2, rows.size())
        .allMatch(
            i -> Math.abs(rows.get(i)[column] - rows.get(i - 1)[column] - step) <= slack * step);
  }
}
