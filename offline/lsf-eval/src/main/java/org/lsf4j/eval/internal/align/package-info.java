/** Finds how late one recording is against another, and how that changes. */
@NullMarked
package org.lsf4j.eval.internal.align;

import org.jspecify.annotations.NullMarked;
