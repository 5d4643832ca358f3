/** The header of a stored stream. */
@NullMarked
package org.lsf4j.codec.internal.stream;

import org.jspecify.annotations.NullMarked;
