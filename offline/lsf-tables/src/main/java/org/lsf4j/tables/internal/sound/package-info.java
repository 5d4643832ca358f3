/** Residuals, and sound from an excitation and a table. */
@NullMarked
package org.lsf4j.tables.internal.sound;

import org.jspecify.annotations.NullMarked;
