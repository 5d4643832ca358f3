/** Small numerical jobs. */
@NullMarked
package org.lsf4j.core.internal.math;

import org.jspecify.annotations.NullMarked;
