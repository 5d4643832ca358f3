/** The formats of tables, for writing. */
@NullMarked
package org.lsf4j.tables.internal.write;

import org.jspecify.annotations.NullMarked;
