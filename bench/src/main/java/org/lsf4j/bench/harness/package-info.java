/** Timing, child JVMs, measures of quality, tables and charts. */
@NullMarked
package org.lsf4j.bench.harness;

import org.jspecify.annotations.NullMarked;
