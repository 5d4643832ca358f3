/**
 * Kotzé's survey of iterations for an analytic equation. Numbers in parentheses are its equations,
 * and T.n its theorems; orders are the measured ones.
 */
@NullMarked
package org.lsf4j.roots.schroeder;

import org.jspecify.annotations.NullMarked;
