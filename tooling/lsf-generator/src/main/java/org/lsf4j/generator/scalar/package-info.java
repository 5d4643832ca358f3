/**
 * The back end for one frame at a time: unrolled kernels for low orders, and loops for the rest.
 */
@NullMarked
package org.lsf4j.generator.scalar;

import org.jspecify.annotations.NullMarked;
