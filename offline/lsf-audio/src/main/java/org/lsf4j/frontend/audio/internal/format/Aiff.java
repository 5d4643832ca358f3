package org.lsf4j.frontend.audio.internal.format;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import org.lsf4j.frontend.audio.internal.ffmpeg.Demuxer;
import org.lsf4j.frontend.audio.internal.pcm.Coding;
import org.lsf4j.frontend.audio.internal.pcm.Decoder;
import org.lsf4j.frontend.audio.internal.pcm.PcmDecoder;

/** AIFF and AIFF-C. */
final class Aiff {
  private static final ByteOrder ORDER = ByteOrder.BIG_ENDIAN;

  private Aiff() {}

  static Decoder read(OpenRecording reading) throws IOException {
    HeaderInput header = new HeaderInput(reading.in(), "AIFF");
    header.skip(4);
    long end = header.unsignedInt(ORDER) + reading.in().position();
    String form = header.text(4);
    if (!form.equals("AIFF") && !form.equals("AIFC")) {
      throw new UnknownFormatException("an IFF file that is not AIFF audio");
    }
    int commonBytes = form.equals("AIFC") ? 22 : 18;
    ByteBuffer common = null;
    while (true) {
      String name = header.text(4);
      long size = header.unsignedInt(ORDER);
      switch (name) {
        case "COMM" -> common = header.chunk(size, commonBytes, commonBytes, ORDER);
        case "SSND" -> {
          if (common == null) {
            throw header.damaged("the samples come before their format");
          }
          long offset = header.unsignedInt(ORDER);
          header.skip(offset + 4);
          return describe(reading, common, size - offset, end);
        }
        default -> header.skip(size + size % 2);
      }
    }
  }

  private static Decoder describe(OpenRecording reading, ByteBuffer common, long size, long end)
      throws IOException {
    String kind =
        common.capacity() == 18
            ? "none"
            : US_ASCII.decode(common.slice(18, 4)).toString().toLowerCase(Locale.ROOT);
    Coding coding =
        switch (kind) {
          case "none", "twos", "sowt", "in24", "in32" -> Coding.signed((common.getChar(6) + 7) / 8);
          case "raw " -> Coding.UNSIGNED_8;
          case "fl32" -> Coding.FLOAT_32;
          case "fl64" -> Coding.FLOAT_64;
          case "alaw" -> Coding.A_LAW;
          case "ulaw" -> Coding.MU_LAW;
          default -> null;
        };
    if (coding == null) {
      return reading.ffmpeg(
          Demuxer.streaming("compressed AIFF-C", "aiff"), bareHeader(common, size));
    }
    // The rate is an 80-bit float: a biased exponent, then a mantissa with its leading bit.
    double rate = Math.scalb((double) (common.getLong(10) >>> 11), common.getShort(8) - 16383 - 52);
    long frames = Integer.toUnsignedLong(common.getInt(2));
    boolean piped = size == 0 || (size >= 0x7f000000 && size < 0x7f010000);
    ByteOrder order = kind.equals("sowt") ? ByteOrder.LITTLE_ENDIAN : ORDER;
    return reading.pcm(
        new PcmDecoder.Layout(
            coding,
            order,
            common.getChar(0),
            Math.round(rate),
            piped ? PcmDecoder.UNKNOWN : frames),
        rest -> Tags.moreThanChunksFollow(rest, ORDER, end));
  }

  /**
   * Returns a header with the format and the size alone, to stand for the one that has been read.
   */
  private static byte[] bareHeader(ByteBuffer common, long size) {
    ByteBuffer header =
        ByteBuffer.allocate(58).put("FORM".getBytes(US_ASCII)).putInt((int) size + 42);
    header.put("AIFCCOMM".getBytes(US_ASCII)).putInt(common.capacity()).put(common);
    header.put("SSND".getBytes(US_ASCII)).putInt((int) size);
    return header.array();
  }
}
