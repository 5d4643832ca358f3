/** Stewart's stable form of Lehmer's search for the zeros of a complex polynomial. */
@NullMarked
package org.lsf4j.roots.lehmer;

import org.jspecify.annotations.NullMarked;
