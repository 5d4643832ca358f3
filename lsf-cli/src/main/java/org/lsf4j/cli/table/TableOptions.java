package org.lsf4j.cli.table;

import org.jspecify.annotations.Nullable;

/**
 * What the user says of a table. Null and false stand for not said.
 *
 * @param sptkBytes the size of a value in an SPTK stream, or 0 for text and NumPy
 */
public record TableOptions(
    @Nullable Integer sptkBytes,
    boolean noLeadingOne,
    boolean gainFirst,
    boolean negate,
    @Nullable Integer order,
    @Nullable Double rate,
    @Nullable Unit unit) {
  public static TableOptions of(
      @Nullable Integer order, @Nullable Integer rate, @Nullable Unit unit) {
    return new TableOptions(
        null, false, false, false, order, rate == null ? null : (double) rate, unit);
  }
}
