/** What lsf4j's other modules share with the core. It is exported to them alone. */
@NullMarked
package org.lsf4j.core.internal.shared;

import org.jspecify.annotations.NullMarked;
