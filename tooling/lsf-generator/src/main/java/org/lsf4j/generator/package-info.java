/**
 * Writes the hot path of lsf-core during every build.
 *
 * <p>The mathematics stands once, in {@code description}, as arithmetic on the symbols of {@code
 * language}. The back ends turn it into plain loops, unrolled methods and SIMD lanes. They know
 * HotSpot's limits and nothing about LSFs.
 */
@NullMarked
package org.lsf4j.generator;

import org.jspecify.annotations.NullMarked;
