package org.lsf4j.frontend.audio.internal.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.lsf4j.frontend.audio.internal.ffmpeg.Demuxer;
import org.lsf4j.frontend.audio.internal.pcm.Coding;
import org.lsf4j.frontend.audio.internal.pcm.Decoder;
import org.lsf4j.frontend.audio.internal.pcm.PcmDecoder;

/** Sun's AU. */
final class Au {
  private static final ByteOrder ORDER = ByteOrder.BIG_ENDIAN;
  private static final int FIXED_BYTES = 24;

  private Au() {}

  static Decoder read(OpenRecording reading) throws IOException {
    HeaderInput header = new HeaderInput(reading.in(), "AU");
    ByteBuffer fields = header.read(FIXED_BYTES, ORDER);
    long start = Integer.toUnsignedLong(fields.getInt(4));
    if (start < FIXED_BYTES) {
      throw header.damaged("the samples would start inside it");
    }
    header.skip(start - FIXED_BYTES);
    int kind = fields.getInt(12);
    Coding coding;
    if (kind >= 2 && kind <= 7) {
      coding = kind <= 5 ? Coding.signed(kind - 1) : Coding.floating(4L * (kind - 5));
    } else if (kind == 1 || kind == 27) {
      coding = kind == 1 ? Coding.MU_LAW : Coding.A_LAW;
    } else {
      byte[] bare = new byte[FIXED_BYTES];
      fields.putInt(4, FIXED_BYTES).get(bare);
      return reading.ffmpeg(Demuxer.streaming("AU of coding " + kind, "au"), bare);
    }
    long channels = Integer.toUnsignedLong(fields.getInt(20));
    int size = fields.getInt(8);
    long frames =
        size == -1 || size == 0
            ? PcmDecoder.UNKNOWN
            : Integer.toUnsignedLong(size) / Math.max(1, channels * coding.bytes);
    return reading.pcm(
        new PcmDecoder.Layout(
            coding, ORDER, channels, Integer.toUnsignedLong(fields.getInt(16)), frames),
        Tags::moreFollows);
  }
}
