/**
 * Codes each frame of LSFs in a fixed number of bits.
 *
 * <p>A code names one of several predictors, and one vector from each stage of that predictor's own
 * multistage codebook. Start at {@link org.lsf4j.quantizer.VectorQuantizer}.
 */
@NullMarked
package org.lsf4j.quantizer;

import org.jspecify.annotations.NullMarked;
