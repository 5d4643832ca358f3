/**
 * The back end for many frames at once. Each value becomes an array with one frame per index, and a
 * stage is cut into loops so short that HotSpot vectorises them with no flag.
 *
 * <p>Many loops differ only in their arrays, so each shape is printed once, and a stage is a tape
 * that lists which shape to run on which arrays. That keeps the jar and the JIT's work small.
 */
@NullMarked
package org.lsf4j.generator.lanes;

import org.jspecify.annotations.NullMarked;
