/** Runs solvers and quantisers over a corpus. */
@NullMarked
package org.lsf4j.eval.internal.run;

import org.jspecify.annotations.NullMarked;
