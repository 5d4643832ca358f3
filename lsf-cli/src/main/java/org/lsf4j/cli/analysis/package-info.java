/** The work of {@code analyze}: from recordings to tables, folders of tables and archives. */
@NullMarked
package org.lsf4j.cli.analysis;

import org.jspecify.annotations.NullMarked;
