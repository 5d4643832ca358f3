/** The picture that {@code analyze --plot} draws. */
@NullMarked
package org.lsf4j.cli.plot;

import org.jspecify.annotations.NullMarked;
