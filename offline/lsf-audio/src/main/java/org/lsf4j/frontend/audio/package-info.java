/**
 * Audio files and streams as mono samples. Start at {@link org.lsf4j.frontend.audio.AudioSource}.
 */
@NullMarked
package org.lsf4j.frontend.audio;

import org.jspecify.annotations.NullMarked;
