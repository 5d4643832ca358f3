/** The commands: parsing and printing. */
@NullMarked
package org.lsf4j.cli;

import org.jspecify.annotations.NullMarked;
