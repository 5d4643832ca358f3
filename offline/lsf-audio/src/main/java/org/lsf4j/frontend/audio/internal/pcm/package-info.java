/** Bytes to samples, samples to one channel at one rate, and what is lost on the way. */
@NullMarked
package org.lsf4j.frontend.audio.internal.pcm;

import org.jspecify.annotations.NullMarked;
