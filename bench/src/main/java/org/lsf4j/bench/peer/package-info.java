/** Other projects' converters and encoders, set up to be measured beside ours. */
@NullMarked
package org.lsf4j.bench.peer;

import org.jspecify.annotations.NullMarked;
