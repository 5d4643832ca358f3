package org.lsf4j.frontend.audio.internal.format;

import java.io.IOException;
import java.nio.ByteOrder;
import org.lsf4j.frontend.audio.internal.pcm.Bytes;

/**
 * The headers of MPEG audio frames, layers II and III. A header is its four bytes as an {@code
 * int}.
 */
final class MpegFrames {
  static final int NONE = 0;

  /** The longest frame, so a stream that was joined midway has a header within this many bytes. */
  private static final int MAX_BYTES = 2881;

  /** This many headers in a row, each where the last points, are no accident. */
  private static final int CHAIN = 4;

  /** The sync code, the version, the layer and the sample rate. */
  private static final int KIND = 0xfffe0c00;

  private static final int[] RATES = {44_100, 48_000, 32_000};
  private static final int[][] KILOBITS = {
    {8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160},
    {32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320},
    {32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384}
  };

  private MpegFrames() {}

  /** Returns the header at an offset, or {@link #NONE}. */
  static int at(Bytes in, int offset) throws IOException {
    if (!in.has(offset + 4) || in.at(offset) != 0xff) {
      return NONE;
    }
    int header = in.view(ByteOrder.BIG_ENDIAN).getInt(offset);
    int bitRate = header >> 12 & 15;
    boolean valid =
        header >>> 21 == 0x7ff
            && version(header) != 1
            && (layer(header) == 2 || layer(header) == 3)
            && bitRate > 0
            && bitRate < 15
            && (header >> 10 & 3) < 3;
    return valid ? header : NONE;
  }

  /** 3 is MPEG-1, 2 is MPEG-2 and 0 is MPEG-2.5. */
  private static int version(int header) {
    return header >> 19 & 3;
  }

  static boolean isMpeg1(int header) {
    return version(header) == 3;
  }

  static int layer(int header) {
    return 4 - (header >> 17 & 3);
  }

  static int rate(int header) {
    return RATES[header >> 10 & 3] >> (isMpeg1(header) ? 0 : version(header) == 2 ? 1 : 2);
  }

  static int channels(int header) {
    return (header >> 6 & 3) == 3 ? 1 : 2;
  }

  static int samples(int header) {
    return layer(header) == 3 && !isMpeg1(header) ? 576 : 1152;
  }

  static int bytes(int header) {
    int kilobits = KILOBITS[isMpeg1(header) ? 4 - layer(header) : 0][(header >> 12 & 15) - 1];
    return samples(header) * 125 * kilobits / rate(header) + (header >> 9 & 1);
  }

  /**
   * Tells whether frames follow each other from an offset. Fewer do if the input or a tag ends
   * them.
   */
  static boolean chainAt(Bytes in, int offset, int limit) throws IOException {
    int first = at(in, offset);
    int at = offset;
    for (int count = 0; count < CHAIN; count++) {
      if (first == NONE || at + 11 > limit) {
        return first != NONE && count >= CHAIN - 1;
      }
      int header = at(in, at);
      if ((header & KIND) != (first & KIND)) {
        return count > (offset == 0 ? 0 : 1) && (!in.has(at + 4) || Tags.startAt(in, at));
      }
      at += bytes(header);
    }
    return true;
  }

  /** Tells whether frames start within a frame's length. Unless patient, it waits for no input. */
  static boolean startsNear(Bytes in, boolean patient) throws IOException {
    int limit = patient ? Integer.MAX_VALUE : in.gather((CHAIN + 1) * MAX_BYTES);
    for (int offset = 0;
        offset < MAX_BYTES && offset + 4 <= limit && in.has(offset + 4);
        offset++) {
      if (chainAt(in, offset, limit)) {
        return true;
      }
    }
    return false;
  }

  /** AAC's ADTS frames have the same sync code, layer 0, and their length in 13 bits. */
  static boolean isAac(Bytes in, boolean patient) throws IOException {
    int at = 0;
    for (int count = 0; count < CHAIN; count++) {
      if ((!patient && at + 6 > in.seen())
          || !in.has(at + 6)
          || in.at(at) != 0xff
          || (in.at(at + 1) & 0xf6) != 0xf0
          || (in.at(at + 2) >> 2 & 15) > 12) {
        return false;
      }
      at += Math.max(7, (in.at(at + 3) & 3) << 11 | in.at(at + 4) << 3 | in.at(at + 5) >> 5);
    }
    return true;
  }
}
