package org.lsf4j.generator.language;

import java.util.function.UnaryOperator;

/**
 * One of the independent pieces that a frame splits into. Parts of one size share their code.
 *
 * @param size from the order
 */
public record Part(String name, UnaryOperator<Index> size) {}
