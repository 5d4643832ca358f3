/** Fits the constants of the angle and cosine formulas. No fitted constant is kept in a source. */
@NullMarked
package org.lsf4j.generator.fit;

import org.jspecify.annotations.NullMarked;
