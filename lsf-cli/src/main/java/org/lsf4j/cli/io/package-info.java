/** Inputs, outputs and messages, with the rules that keep users' files safe. */
@NullMarked
package org.lsf4j.cli.io;

import org.jspecify.annotations.NullMarked;
