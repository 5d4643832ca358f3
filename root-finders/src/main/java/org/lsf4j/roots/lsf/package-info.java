/** The eight families behind one face: as LSF solvers, as polynomial solvers, and side by side. */
@NullMarked
package org.lsf4j.roots.lsf;

import org.jspecify.annotations.NullMarked;
