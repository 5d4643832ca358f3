/** The results as text, JSON and HTML. */
@NullMarked
package org.lsf4j.eval.internal.report;

import org.jspecify.annotations.NullMarked;
