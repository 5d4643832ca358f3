/** Benchmarks. {@code docs/performance.md} gives the method and the results. */
@NullMarked
package org.lsf4j.bench;

import org.jspecify.annotations.NullMarked;
