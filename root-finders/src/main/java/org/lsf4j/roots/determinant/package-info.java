/** Bohte and Grad's algorithms for the generalised eigenvalue problem det A(z) = 0. */
@NullMarked
package org.lsf4j.roots.determinant;

import org.jspecify.annotations.NullMarked;
