/** Finding the code of a frame. */
@NullMarked
package org.lsf4j.quantizer.internal.search;

import org.jspecify.annotations.NullMarked;
