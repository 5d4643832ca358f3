/** Results for programs and papers: JSON, CSV, LaTeX and Markdown. */
@NullMarked
package org.lsf4j.eval.internal.export;

import org.jspecify.annotations.NullMarked;
