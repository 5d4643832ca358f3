package org.lsf4j.tables.internal.read;

/** One row of a table as read. */
sealed interface Row {
  /** Returns where the row is, such as "line 7". */
  String place();

  /** Returns the number in its {@code time} column, or NaN. */
  double time();

  /**
   * A row of numbers, as many as the table is wide.
   *
   * @param frame the number in its {@code frame} column, or NaN
   * @param gain its gain, or NaN
   */
  @SuppressWarnings("ArrayRecordComponent") // Rows are passed on, never compared.
  record Values(String place, double time, double frame, double gain, double[] values)
      implements Row {
    Values(String place, double[] values) {
      this(place, Double.NaN, Double.NaN, Double.NaN, values);
    }
  }

  /** A row that cannot be read, or that an earlier command marked as failed. */
  record Failed(String place, double time, String status, String cause) implements Row {
    static final String BAD_ROW = "BAD_ROW";

    Failed(String place, String cause) {
      this(place, Double.NaN, BAD_ROW, cause);
    }
  }
}
