/** The jobs that are timed, by name. */
@NullMarked
package org.lsf4j.bench.workload;

import org.jspecify.annotations.NullMarked;
