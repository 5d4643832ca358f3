/** Charts, drawn as SVG or PNG. */
@NullMarked
package org.lsf4j.eval.internal.chart;

import org.jspecify.annotations.NullMarked;
