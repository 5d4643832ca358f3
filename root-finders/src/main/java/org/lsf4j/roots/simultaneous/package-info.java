/** Methods that refine all zeros of a polynomial at once, from Shams and others. */
@NullMarked
package org.lsf4j.roots.simultaneous;

import org.jspecify.annotations.NullMarked;
