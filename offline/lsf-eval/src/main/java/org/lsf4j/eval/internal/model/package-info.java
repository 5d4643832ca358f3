/** What a run counts and keeps. */
@NullMarked
package org.lsf4j.eval.internal.model;

import org.jspecify.annotations.NullMarked;
