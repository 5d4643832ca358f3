package org.lsf4j.frontend.audio.internal.format;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lsf4j.frontend.audio.internal.ffmpeg.Demuxer;
import org.lsf4j.frontend.audio.internal.pcm.Coding;
import org.lsf4j.frontend.audio.internal.pcm.Decoder;
import org.lsf4j.frontend.audio.internal.pcm.PcmDecoder;

/** Audio with no header, by the name that {@code RawFormat} gives its coding. */
public record Headerless(String coding, int rate) {
  private static final Pattern SIGNED_LINEAR =
      Pattern.compile("slin|sln(8|12|16|24|32|44|48|96|192)?");
  static final Headerless GSM = new Headerless("GSM", 8000);

  /** Knows the extensions that Asterisk and SoX give telephone audio. */
  public static Optional<Headerless> byExtension(String fileName) {
    int dot = fileName.lastIndexOf('.');
    String extension = dot < 0 ? "" : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
    Matcher linear = SIGNED_LINEAR.matcher(extension);
    if (linear.matches()) {
      int kilohertz = linear.group(1) == null ? 8 : Integer.parseInt(linear.group(1));
      return Optional.of(new Headerless("S16LE", kilohertz == 44 ? 44_100 : 1000 * kilohertz));
    }
    return Optional.ofNullable(
        switch (extension) {
          case "ul", "ulaw", "mulaw" -> new Headerless("MULAW", 8000);
          case "al", "alaw" -> new Headerless("ALAW", 8000);
          case "gsm" -> GSM;
          case "g722" -> new Headerless("G722", 16_000);
          default -> null;
        });
  }

  Decoder read(OpenRecording reading) throws IOException {
    if (coding.equals("GSM")) {
      return reading.ffmpeg(
          Demuxer.streaming("GSM", "gsm").with("-sample_rate", Integer.toString(rate)));
    } else if (coding.equals("G722")) {
      return reading.ffmpeg(Demuxer.streaming("G.722", "g722"));
    }
    Coding samples =
        switch (coding.replaceFirst("[LB]E$", "")) {
          case "U8" -> Coding.UNSIGNED_8;
          case "S16" -> Coding.SIGNED_16;
          case "S24" -> Coding.SIGNED_24;
          case "S32" -> Coding.SIGNED_32;
          case "F32" -> Coding.FLOAT_32;
          case "F64" -> Coding.FLOAT_64;
          case "ALAW" -> Coding.A_LAW;
          default -> Coding.MU_LAW;
        };
    ByteOrder order = coding.endsWith("BE") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    return reading.pcm(
        new PcmDecoder.Layout(samples, order, 1, rate, PcmDecoder.UNKNOWN), rest -> false);
  }

  /** Every GSM frame of 33 bytes starts with the digit D, which the other bytes seldom do. */
  static boolean looksLikeGsm(String start) {
    int frames = start.length() / 33;
    return frames >= 8
        && IntStream.range(0, frames).allMatch(frame -> start.charAt(33 * frame) >> 4 == 0xd)
        && start.chars().filter(c -> c >> 4 == 0xd).count() < start.length() / 3;
  }
}
