/** Starer and Nehorai's factorisation of a polynomial by matching its coefficients. */
@NullMarked
package org.lsf4j.roots.matching;

import org.jspecify.annotations.NullMarked;
