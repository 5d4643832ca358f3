/**
 * The methods behind {@code LsfSolver}: each runs its kernel and deals with what that turns away.
 */
@NullMarked
package org.lsf4j.core.internal.solver;

import org.jspecify.annotations.NullMarked;
