/** How long {@code realtime} and {@code exact} refine, and how hard they check. */
@NullMarked
package org.lsf4j.core.internal.refine;

import org.jspecify.annotations.NullMarked;
