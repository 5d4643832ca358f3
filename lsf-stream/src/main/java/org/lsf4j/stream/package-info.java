/**
 * From PCM to LSF codes, with one {@link org.lsf4j.stream.LsfEncoder} a thread and a small state a
 * call.
 */
@NullMarked
package org.lsf4j.stream;

import org.jspecify.annotations.NullMarked;
