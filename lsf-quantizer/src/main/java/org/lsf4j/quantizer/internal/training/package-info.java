/** Learning predictors and vectors from speech. */
@NullMarked
package org.lsf4j.quantizer.internal.training;

import org.jspecify.annotations.NullMarked;
