/** Mørken and Reimers' method for the zeros of splines and polynomials, by knot insertion. */
@NullMarked
package org.lsf4j.roots.spline;

import org.jspecify.annotations.NullMarked;
