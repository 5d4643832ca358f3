/** Decoding by an {@code ffmpeg} process. */
@NullMarked
package org.lsf4j.frontend.audio.internal.ffmpeg;

import org.jspecify.annotations.NullMarked;
