/**
 * The latency of frames that fall due at a codec's pace. Start at {@link
 * org.lsf4j.eval.latency.LatencyMeter}.
 */
@NullMarked
package org.lsf4j.eval.latency;

import org.jspecify.annotations.NullMarked;
