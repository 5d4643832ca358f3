/** No part of the API, like every package below it. */
@NullMarked
package org.lsf4j.core.internal;

import org.jspecify.annotations.NullMarked;
