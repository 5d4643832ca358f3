/** Switches lsf4j's live frames to the Vector API. */
@NullMarked
package org.lsf4j.simd;

import org.jspecify.annotations.NullMarked;
