/**
 * One class for each format, and {@code Formats}, which tells them apart. No codec is written here.
 */
@NullMarked
package org.lsf4j.frontend.audio.internal.format;

import org.jspecify.annotations.NullMarked;
