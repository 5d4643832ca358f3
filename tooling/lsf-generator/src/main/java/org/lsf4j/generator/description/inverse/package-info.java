/** From LSFs back to the filter. */
@NullMarked
package org.lsf4j.generator.description.inverse;

import org.jspecify.annotations.NullMarked;
