/** What the families that take something else need to take a polynomial. */
@NullMarked
package org.lsf4j.roots.internal.polynomial;

import org.jspecify.annotations.NullMarked;
