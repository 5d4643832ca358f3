/**
 * What evaluating and comparing share: the measures, their sums, and the statistics over files and
 * groups.
 */
@NullMarked
package org.lsf4j.eval.internal.study;

import org.jspecify.annotations.NullMarked;
