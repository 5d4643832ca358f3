/** Turns recordings into varied frames to train a codebook on. */
@NullMarked
package org.lsf4j.codec.internal.training;

import org.jspecify.annotations.NullMarked;
