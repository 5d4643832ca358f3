/**
 * What the families of root-finders share. In every family, loops are capped, a point is returned
 * as a zero only if it passes a test of its residual, misuse throws {@link
 * IllegalArgumentException}, and calls allocate. Objects are immutable unless they say otherwise.
 */
@NullMarked
package org.lsf4j.roots;

import org.jspecify.annotations.NullMarked;
