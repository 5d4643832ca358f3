/** Arithmetic and drivers behind the families. Not exported, and no part of the API. */
@NullMarked
package org.lsf4j.roots.internal;

import org.jspecify.annotations.NullMarked;
