/** Finds the files under folders and links. */
@NullMarked
package org.lsf4j.eval.internal.files;

import org.jspecify.annotations.NullMarked;
