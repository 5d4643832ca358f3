/** Our record of what each stored table holds. */
@NullMarked
package org.lsf4j.tables.internal.describe;

import org.jspecify.annotations.NullMarked;
