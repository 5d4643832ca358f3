/** From samples to filters: framing, correlation, Levinson and Burg. Not API. */
@NullMarked
package org.lsf4j.frontend.internal;

import org.jspecify.annotations.NullMarked;
