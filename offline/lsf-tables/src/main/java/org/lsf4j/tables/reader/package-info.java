/** Reads tables of any kind and format as LSFs. */
@NullMarked
package org.lsf4j.tables.reader;

import org.jspecify.annotations.NullMarked;
