/** What {@code realtime} and {@code exact} add to the paper's chain. */
@NullMarked
package org.lsf4j.generator.description.refine;

import org.jspecify.annotations.NullMarked;
