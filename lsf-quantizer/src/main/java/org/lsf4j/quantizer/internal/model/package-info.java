/** What a codebook holds, what a code means, and the file format. */
@NullMarked
package org.lsf4j.quantizer.internal.model;

import org.jspecify.annotations.NullMarked;
