/** What a table holds, and what a caller can say of it. {@code TableReader} reads one. */
@NullMarked
package org.lsf4j.tables;

import org.jspecify.annotations.NullMarked;
