/** Writes a run's results, by the rules that keep users' files safe. */
@NullMarked
package org.lsf4j.tables.internal.files;

import org.jspecify.annotations.NullMarked;
