/** Batches. Each value of a pass is an array with one frame per index, which the JIT vectorises. */
@NullMarked
package org.lsf4j.core.internal.simd;

import org.jspecify.annotations.NullMarked;
