/** The thread pool, which the command shares. */
@NullMarked
package org.lsf4j.eval.internal;

import org.jspecify.annotations.NullMarked;
