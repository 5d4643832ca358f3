/** One class for each command. */
@NullMarked
package org.lsf4j.cli.command;

import org.jspecify.annotations.NullMarked;
