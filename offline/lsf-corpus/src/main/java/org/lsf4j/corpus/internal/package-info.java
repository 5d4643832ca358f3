/** The means to work through a long corpus. It is exported to lsf4j's other modules alone. */
@NullMarked
package org.lsf4j.corpus.internal;

import org.jspecify.annotations.NullMarked;
