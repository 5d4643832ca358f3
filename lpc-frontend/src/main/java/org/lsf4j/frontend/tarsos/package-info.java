/**
 * LSFs from a TarsosDSP dispatcher. TarsosDSP is an optional dependency under the GPL: add it
 * yourself to use this package.
 */
@NullMarked
package org.lsf4j.frontend.tarsos;

import org.jspecify.annotations.NullMarked;
