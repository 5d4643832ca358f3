/** Pairs recordings or tables, and scores each pair frame by frame. */
@NullMarked
package org.lsf4j.eval.internal.compare;

import org.jspecify.annotations.NullMarked;
