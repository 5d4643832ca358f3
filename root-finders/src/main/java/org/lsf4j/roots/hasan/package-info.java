/**
 * Hasan and Hasan, "Rational and Radical Fixed Point Functions for the Eigenvalue Problem and
 * Polynomials". Numbers in parentheses are its equations; orders are the measured ones.
 */
@NullMarked
package org.lsf4j.roots.hasan;

import org.jspecify.annotations.NullMarked;
