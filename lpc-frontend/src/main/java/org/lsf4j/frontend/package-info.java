/**
 * PCM to LPC and LSFs. Start at {@link org.lsf4j.frontend.LsfAnalyzer}. A frame is pre-emphasised,
 * windowed, autocorrelated, conditioned, and then solved by Levinson and Durbin's recursion.
 */
@NullMarked
package org.lsf4j.frontend;

import org.jspecify.annotations.NullMarked;
