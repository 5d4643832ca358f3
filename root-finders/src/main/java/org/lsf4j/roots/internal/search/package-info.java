/** Drivers that turn an iteration into a search for many zeros. */
@NullMarked
package org.lsf4j.roots.internal.search;

import org.jspecify.annotations.NullMarked;
