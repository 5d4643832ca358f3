/**
 * Brugiapaglia and Gemignani's refinement of the zeros of H-palindromic polynomials and matrix
 * polynomials, whose zeros lie on the unit circle or in pairs z and 1/conj(z).
 */
@NullMarked
package org.lsf4j.roots.palindromic;

import org.jspecify.annotations.NullMarked;
