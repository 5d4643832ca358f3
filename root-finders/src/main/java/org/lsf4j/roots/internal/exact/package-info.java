/** Arithmetic with no rounding on the numbers that doubles are. */
@NullMarked
package org.lsf4j.roots.internal.exact;

import org.jspecify.annotations.NullMarked;
