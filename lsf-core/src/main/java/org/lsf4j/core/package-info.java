/**
 * LPC to line spectrum frequencies (LSFs) and back. Start at {@link org.lsf4j.core.LsfSolver}.
 *
 * <p>These rules hold throughout the package:
 *
 * <ul>
 *   <li>A filter of order p is A(z) = 1 + a1 z^-1 + ... + ap z^-p, stored as {@code [1, a1..ap]}.
 *   <li>Its p LSFs are radians, strictly ascending inside (0, pi).
 *   <li>Misuse throws {@link java.lang.IllegalArgumentException}. A bad frame gets an {@link
 *       org.lsf4j.core.LsfStatus} and leaves the output untouched.
 *   <li>An instance owns its scratch arrays, so use one per thread. Nothing allocates or locks
 *       after construction, but for a solver's first large batch. Every loop has a bound.
 *   <li>An output may be the same array as an input, or else the call is refused.
 *   <li>A call gives the same bits on every JVM and CPU.
 * </ul>
 */
@NullMarked
package org.lsf4j.core;

import org.jspecify.annotations.NullMarked;
