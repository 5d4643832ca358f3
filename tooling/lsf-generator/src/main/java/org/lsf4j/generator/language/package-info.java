/** The symbols that a stage is written in, and the passes that call the stages. */
@NullMarked
package org.lsf4j.generator.language;

import org.jspecify.annotations.NullMarked;
