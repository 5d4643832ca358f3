/** Eckhardt's rational approximation of Weierstrass' function, a transcendental test problem. */
@NullMarked
package org.lsf4j.roots.elliptic;

import org.jspecify.annotations.NullMarked;
