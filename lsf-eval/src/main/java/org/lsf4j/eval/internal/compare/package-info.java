/** The frames of a pair of recordings. */
@NullMarked
package org.lsf4j.eval.internal.compare;

import org.jspecify.annotations.NullMarked;
