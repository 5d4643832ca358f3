/** What lsf4j's other modules share with this one. It is exported to them alone. */
@NullMarked
package org.lsf4j.frontend.audio.internal.shared;

import org.jspecify.annotations.NullMarked;
