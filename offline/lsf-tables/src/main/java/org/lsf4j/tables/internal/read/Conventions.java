package org.lsf4j.tables.internal.read;

import java.util.OptionalInt;

/**
 * What is known of a table's numbers.
 *
 * @param isFilter whether a row is a filter's coefficients, and not p other values
 * @param gainFirst whether a gain comes first, unless a header names the columns
 * @param one what stands for 1: the scale
 */
record Conventions(
    boolean isFilter, boolean noLeadingOne, boolean gainFirst, double one, OptionalInt order) {
  boolean leadsWithOne() {
    return isFilter && !noLeadingOne;
  }
}
