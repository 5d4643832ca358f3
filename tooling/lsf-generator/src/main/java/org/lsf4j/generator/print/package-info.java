/** What the back ends share: Java text, and the walk through a pass. */
@NullMarked
package org.lsf4j.generator.print;

import org.jspecify.annotations.NullMarked;
