/** The frame, its bits, and the measures that both ends of the codec share. */
@NullMarked
package org.lsf4j.codec.internal.frame;

import org.jspecify.annotations.NullMarked;
