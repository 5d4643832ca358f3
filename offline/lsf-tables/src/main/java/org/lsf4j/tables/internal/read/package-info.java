/** The formats of tables, for reading. */
@NullMarked
package org.lsf4j.tables.internal.read;

import org.jspecify.annotations.NullMarked;
