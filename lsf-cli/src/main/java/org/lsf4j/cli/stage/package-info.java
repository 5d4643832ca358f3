/** Our own contestants for latency. */
@NullMarked
package org.lsf4j.cli.stage;

import org.jspecify.annotations.NullMarked;
