/** The speech and filters that jobs run on, and the shape of a job. */
@NullMarked
package org.lsf4j.bench.input;

import org.jspecify.annotations.NullMarked;
