package org.lsf4j.frontend.audio;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;

/**
 * Interleaved samples and what a header says of them.
 *
 * @param frames the length in samples of one channel, or {@link #UNKNOWN}
 */
record PcmStream(
    InputStream bytes, Coding coding, ByteOrder order, long channels, long rate, long frames) {
  static final long UNKNOWN = -1;
  static final int MAX_CHANNELS = 256;

  PcmStream withBytes(InputStream other) {
    return new PcmStream(other, coding, order, channels, rate, frames);
  }

  static PcmStream checked(
      InputStream bytes, Coding coding, ByteOrder order, long channels, long rate, long frames)
      throws IOException {
    if (rate < AudioOptions.MIN_RATE || rate > AudioOptions.MAX_RATE) {
      throw new IOException(
          "the header gives a sample rate of %s Hz; the limits are %s and %s"
              .formatted(rate, AudioOptions.MIN_RATE, AudioOptions.MAX_RATE));
    }
    if (channels < 1 || channels > MAX_CHANNELS) {
      throw new IOException(
          "the header gives " + channels + " channels; the limits are 1 and " + MAX_CHANNELS);
    }
    return new PcmStream(bytes, coding, order, channels, rate, frames);
  }
}
