/** All the zeros of a polynomial, proven, against which any estimates are checked. */
@NullMarked
package org.lsf4j.roots.internal.proof;

import org.jspecify.annotations.NullMarked;
