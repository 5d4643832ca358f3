/** Reflection coefficients: the last word on stability, and the search that cannot miss. */
@NullMarked
package org.lsf4j.core.internal.lattice;

import org.jspecify.annotations.NullMarked;
