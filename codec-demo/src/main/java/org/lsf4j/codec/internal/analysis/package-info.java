/** What the encoder finds in speech beside its spectrum. */
@NullMarked
package org.lsf4j.codec.internal.analysis;

import org.jspecify.annotations.NullMarked;
