/** Residuals, and speech from an excitation and a table. */
@NullMarked
package org.lsf4j.cli.filter;

import org.jspecify.annotations.NullMarked;
