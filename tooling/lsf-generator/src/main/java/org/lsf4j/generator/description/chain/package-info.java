/**
 * Petrinović's chain, in order: {@code SumAndDifference}, {@code Fold}, {@code QuotientDifference}
 * and {@code Angles}. Equation numbers are the paper's.
 */
@NullMarked
package org.lsf4j.generator.description.chain;

import org.jspecify.annotations.NullMarked;
