/** The passes. Start at {@link org.lsf4j.generator.description.Passes}. */
@NullMarked
package org.lsf4j.generator.description;

import org.jspecify.annotations.NullMarked;
