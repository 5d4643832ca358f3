/**
 * The linear stages of the paper in exact arithmetic, and the matrix they fold into. The stages
 * that run for each frame are in the generator's {@code description.chain}.
 */
@NullMarked
package org.lsf4j.core.internal.chain;

import org.jspecify.annotations.NullMarked;
