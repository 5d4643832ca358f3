/** A stage unrolled for one size, as a graph of operations. */
@NullMarked
package org.lsf4j.generator.graph;

import org.jspecify.annotations.NullMarked;
