/**
 * Judges solvers and quantisers against the exact LSFs. Start at {@link org.lsf4j.eval.Evaluator}.
 */
@NullMarked
package org.lsf4j.eval;

import org.jspecify.annotations.NullMarked;
