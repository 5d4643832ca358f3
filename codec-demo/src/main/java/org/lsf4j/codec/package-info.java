/**
 * A vocoder for 8 kHz speech at 48 bits every 20 ms. Start with {@link org.lsf4j.codec.Encoder} and
 * {@link org.lsf4j.codec.Decoder}.
 */
@NullMarked
package org.lsf4j.codec;

import org.jspecify.annotations.NullMarked;
