/** Pages and charts, apart from what is on them. */
@NullMarked
package org.lsf4j.eval.internal.report;

import org.jspecify.annotations.NullMarked;
