/** Serving frames at a codec's pace, in a JVM of their own, and the reports on that. */
@NullMarked
package org.lsf4j.eval.internal.pacing;

import org.jspecify.annotations.NullMarked;
