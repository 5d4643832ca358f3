package org.lsf4j.cli.table;

import java.util.OptionalInt;

/**
 * What the caller says of a table's numbers.
 *
 * @param gainFirst whether a gain comes first, unless a header names the columns
 * @param isSptk whether each row is a gain and then exactly the coefficients
 * @param isDescribed whether all this is known from a description, so that nothing is guessed
 * @param order if it is given
 */
public record Conventions(
    boolean holdsLsf,
    boolean negate,
    boolean noLeadingOne,
    boolean gainFirst,
    boolean isSptk,
    boolean isDescribed,
    OptionalInt order) {}
