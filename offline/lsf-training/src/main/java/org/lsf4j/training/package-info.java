/** Trains codebooks on recordings. */
@NullMarked
package org.lsf4j.training;

import org.jspecify.annotations.NullMarked;
