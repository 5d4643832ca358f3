/** The contestants of latency: their flags, and our own. */
@NullMarked
package org.lsf4j.cli.stage;

import org.jspecify.annotations.NullMarked;
