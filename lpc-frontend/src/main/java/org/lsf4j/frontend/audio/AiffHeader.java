package org.lsf4j.frontend.audio;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;

/** AIFF and AIFF-C. Java Sound lacks the AIFF-C codings that macOS writes. */
final class AiffHeader {
  private static final ByteOrder ORDER = ByteOrder.BIG_ENDIAN;

  private AiffHeader() {}

  static PcmStream read(InputStream in) throws IOException {
    HeaderInput header = new HeaderInput(in, "AIFF");
    header.skip(8);
    String form = header.text(4);
    if (!form.equals("AIFF") && !form.equals("AIFC")) {
      throw new NotAudioException("an IFF file that is not AIFF audio");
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
          header.skip(header.unsignedInt(ORDER) + 4);
          return describe(in, common, size);
        }
        default -> header.skip(size + size % 2);
      }
    }
  }

  private static PcmStream describe(InputStream in, ByteBuffer common, long size)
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
          default ->
              throw new IOException(
                  "this AIFF-C compression is not supported; convert it: ffmpeg -i IN OUT.wav");
        };
    // The rate is an 80-bit float: a biased exponent, then a mantissa with its leading bit.
    double rate = Math.scalb((double) (common.getLong(10) >>> 11), common.getShort(8) - 16383 - 52);
    long frames = Integer.toUnsignedLong(common.getInt(2));
    boolean piped = size == 0 || (size >= 0x7f000000 && size < 0x7f010000);
    return PcmStream.checked(
        in,
        coding,
        kind.equals("sowt") ? ByteOrder.LITTLE_ENDIAN : ORDER,
        common.getChar(0),
        Math.round(rate),
        piped ? PcmStream.UNKNOWN : frames);
  }
}
