/** One class for each suite of bench/run, and the programs that they start in new JVMs. */
@NullMarked
package org.lsf4j.bench.suite;

import org.jspecify.annotations.NullMarked;
