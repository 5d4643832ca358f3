package org.lsf4j.cli.coding;

import org.lsf4j.cli.option.NamedCodebook;
import org.lsf4j.cli.option.TableFlags;
import org.lsf4j.quantizer.SearchEffort;
import org.lsf4j.tables.TableFormat;
import org.lsf4j.tables.TableOptions;

/**
 * What {@code quantize} has been told.
 *
 * @param format of the output: CSV, or NPY, which holds the LSFs without their codes
 */
public record CodingRecipe(
    NamedCodebook named,
    SearchEffort effort,
    boolean decode,
    TableFlags said,
    TableOptions options,
    TableFormat format) {}
