/** Flags that several commands share. */
@NullMarked
package org.lsf4j.cli.option;

import org.jspecify.annotations.NullMarked;
