package org.lsf4j.generator.graph;

import org.lsf4j.generator.language.Row;

/** One element of a row. */
public record Place(Row row, int index) {}
