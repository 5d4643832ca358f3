/** Tables of coefficients, one frame a row: text, SPTK streams and NumPy arrays. */
@NullMarked
package org.lsf4j.cli.table;

import org.jspecify.annotations.NullMarked;
