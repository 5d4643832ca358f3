package org.lsf4j.generator.language;

import java.util.function.BiConsumer;

/**
 * A step of a pass that does the same operations for every frame. It becomes one method.
 *
 * @param body takes the order, or the size of the part when the stage runs on each part
 */
public record Stage(String name, BiConsumer<Arithmetic, Index> body) {}
