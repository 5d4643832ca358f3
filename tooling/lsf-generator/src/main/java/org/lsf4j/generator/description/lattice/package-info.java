/** The quick stability test, for the methods that have no proof of their own. */
@NullMarked
package org.lsf4j.generator.description.lattice;

import org.jspecify.annotations.NullMarked;
