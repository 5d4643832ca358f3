/** From decoded fields to sound. */
@NullMarked
package org.lsf4j.codec.internal.synthesis;

import org.jspecify.annotations.NullMarked;
