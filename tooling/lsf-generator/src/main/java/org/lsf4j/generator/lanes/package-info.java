/**
 * The back end for many frames at once. Each value becomes an array with one frame per index (a
 * lane), and a stage becomes a list of loops over such arrays, which HotSpot vectorises.
 *
 * <ol>
 *   <li>{@code Partition} groups a stage's operations into loops, each a {@code Cluster}.
 *   <li>{@code LoopLibrary} prints each distinct loop once, as a method.
 *   <li>{@code Listing} writes, as text, which loop to run on which arrays.
 *   <li>{@code LanePrinter} prints the passes, which run the listed stages.
 * </ol>
 *
 * <p>docs/architecture.md says what each departure from one loop for each operation gains.
 */
@NullMarked
package org.lsf4j.generator.lanes;

import org.jspecify.annotations.NullMarked;
