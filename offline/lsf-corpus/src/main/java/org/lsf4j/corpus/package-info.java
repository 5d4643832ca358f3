/** Lists of recordings and segments. Start at {@link org.lsf4j.corpus.RecordingList}. */
@NullMarked
package org.lsf4j.corpus;

import org.jspecify.annotations.NullMarked;
