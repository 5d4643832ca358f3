package org.lsf4j.frontend.audio.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import org.lsf4j.frontend.audio.internal.ffmpeg.Demuxer;
import org.lsf4j.frontend.audio.internal.pcm.Bytes;
import org.lsf4j.frontend.audio.internal.pcm.Coding;
import org.lsf4j.frontend.audio.internal.pcm.Decoder;
import org.lsf4j.frontend.audio.internal.pcm.PcmDecoder;

/** NIST SPHERE, as in TIMIT: lines of name, type and value, in a header that states its size. */
final class Sphere {
  private static final int PREAMBLE = 16;
  private static final int MAX_BYTES = 1 << 20;

  private final HeaderInput header;
  private final String text;
  private final Map<String, String> fields = new HashMap<>();

  private Sphere(Bytes in) throws IOException {
    header = new HeaderInput(in, "SPHERE");
    String preamble = header.text(PREAMBLE);
    String size = preamble.substring(8).strip();
    if (!size.matches("\\d+")
        || Integer.parseInt(size) < PREAMBLE
        || Integer.parseInt(size) > MAX_BYTES) {
      throw header.damaged("its size is not a number from 16 to 1048576");
    }
    text = preamble + header.text(Integer.parseInt(size) - PREAMBLE);
    text.lines()
        .takeWhile(line -> !line.startsWith("end_head"))
        .map(line -> line.strip().split("\\s+", 3))
        .filter(words -> words.length == 3)
        .forEach(words -> fields.put(words[0], words[2]));
  }

  static Decoder read(OpenRecording reading) throws IOException {
    return new Sphere(reading.in()).describe(reading);
  }

  private Decoder describe(OpenRecording reading) throws IOException {
    String kind = fields.getOrDefault("sample_coding", "pcm");
    String byteOrder = fields.getOrDefault("sample_byte_format", "01");
    if ((kind + byteOrder).matches(".*(shorten|shortpack|wavpack).*")) {
      return reading.ffmpeg(
          Demuxer.streaming("SPHERE compressed with shorten or the like", "nistsphere"),
          text.getBytes(ISO_8859_1));
    }
    Coding coding =
        switch (byteOrder.equals("mu-law") ? "ulaw" : kind) {
          case "pcm" -> Coding.signed(number("sample_n_bytes", 2));
          case "ulaw", "mu-law" -> Coding.MU_LAW;
          case "alaw" -> Coding.A_LAW;
          default -> throw header.damaged("sample_coding is not pcm, ulaw or alaw");
        };
    return reading.pcm(
        new PcmDecoder.Layout(
            coding,
            byteOrder.startsWith("0") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN,
            number("channel_count", 1),
            number("sample_rate", 0),
            number("sample_count", PcmDecoder.UNKNOWN)),
        Tags::moreFollows);
  }

  private long number(String name, long absent) throws IOException {
    String value = fields.get(name);
    if (value != null && !value.matches("\\d{1,15}(\\.\\d*)?")) {
      throw header.damaged(name + " is not a number");
    }
    return value == null ? absent : Math.round(Double.parseDouble(value));
  }
}
