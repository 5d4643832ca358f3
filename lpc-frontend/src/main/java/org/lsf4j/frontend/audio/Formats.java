package org.lsf4j.frontend.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Recognises a format by its first bytes, and names what is not audio. */
final class Formats {
  private static final int PEEK_BYTES = 512;
  static final String CONVERT = ", which is not supported; convert it: ffmpeg -i IN OUT.wav";

  private Formats() {}

  static PcmStream open(BufferedInputStream in, int rawRate) throws IOException {
    boolean tagged = skipId3(in);
    String start = peek(in);
    return switch (start.substring(0, Math.min(4, start.length()))) {
      case "RIFF", "RIFX", "RF64", "BW64" -> WavHeader.read(in);
      case "FORM" -> AiffHeader.read(in);
      case "NIST" -> {
        if (!start.startsWith("NIST_1A")) {
          throw refusal(start);
        }
        yield SphereHeader.read(in);
      }
      case ".snd" -> decode(in, "AU", PcmStream.UNKNOWN);
      case "fLaC" -> Flac.read(in);
      case "OggS" -> {
        if (!start.contains("vorbis")) {
          throw new IOException("Ogg without Vorbis, such as Opus" + CONVERT);
        }
        yield decode(padded(in), "Ogg Vorbis", PcmStream.UNKNOWN);
      }
      default -> {
        if (rawRate > 0 && !tagged && !start.isEmpty() && !isText(start)) {
          yield PcmStream.checked(
              in, Coding.SIGNED_16, ByteOrder.LITTLE_ENDIAN, 1, rawRate, PcmStream.UNKNOWN);
        }
        if (!tagged && !isMp3Frame(start)) {
          throw refusal(start);
        }
        yield decode(in, "MP3", PcmStream.UNKNOWN);
      }
    };
  }

  static PcmStream decode(InputStream in, String format, long frames) throws IOException {
    if (ModuleLayer.boot().findModule("java.desktop").isEmpty()) {
      throw new IOException("decoding " + format + " needs the java.desktop module");
    }
    return JavaSound.decode(in, format, frames);
  }

  /** The Vorbis plug-in drops a short file's only page of audio unless more bytes follow it. */
  private static InputStream padded(InputStream in) {
    return new BufferedInputStream(
        new SequenceInputStream(in, new ByteArrayInputStream(new byte[8192])));
  }

  /** Returns the first bytes as characters. A live stream is not kept waiting for all of them. */
  private static String peek(BufferedInputStream in) throws IOException {
    in.mark(PEEK_BYTES);
    byte[] bytes = new byte[PEEK_BYTES];
    int count = in.readNBytes(bytes, 0, 44);
    count += in.readNBytes(bytes, count, Math.min(in.available(), PEEK_BYTES - count));
    in.reset();
    return new String(bytes, 0, count, ISO_8859_1);
  }

  private static boolean skipId3(BufferedInputStream in) throws IOException {
    HeaderInput tags = new HeaderInput(in, "ID3");
    while (peek(in).matches("(?s)ID3[\\x02-\\x04].*")) {
      ByteBuffer tag = tags.read(10, ByteOrder.BIG_ENDIAN);
      long size = 0;
      for (int i = 6; i < 10; i++) {
        size = (size << 7) | (tag.get(i) & 0x7f);
      }
      boolean footer = (tag.get(5) & 0x10) != 0;
      tags.skip(size + (footer ? 10 : 0));
    }
    return tags.position() > 0;
  }

  /** Eleven set bits, then a version, layer II or III, a bit rate and a sample rate. */
  private static boolean isMp3Frame(String start) {
    return start.matches("(?s)\\xff[\\xe2\\xe3\\xf2-\\xf5\\xfa-\\xfd][\\x10-\\xef].*");
  }

  private static boolean isText(String start) {
    boolean utf16 = start.matches("(?s)(\\xff\\xfe|\\xfe\\xff\\x00)([ -~\\s]\\x00){8}.*");
    return utf16 || start.matches("[ -~\\s\\x80-\\xfe]*");
  }

  private static IOException refusal(String start) {
    if (start.startsWith("ftyp", 4) || start.startsWith("\u001aE\u00df\u00a3")) {
      return new IOException("MP4, M4A or WebM" + CONVERT);
    }
    if (start.matches("(?s)(caff|#!AMR|wvpk|ajkg|riff\\.|\\xff[\\xf1\\xf9]).*")) {
      return new IOException("CAF, AMR, WavPack, shorten, Wave64 or AAC" + CONVERT);
    }
    return new NotAudioException(describe(start));
  }

  private static String describe(String start) {
    if (start.isEmpty()) {
      return "the file is empty";
    } else if (start.startsWith("version https://git-lfs")) {
      return "a Git LFS pointer, not the audio; fetch that with: git lfs pull";
    } else if (start.matches("(?is)\\W*<(!doctype html|html|head|body).*")) {
      return "a web page, not audio; the download probably failed";
    } else if (start.startsWith("PK\3\4") || start.startsWith("\u001f\u008b")) {
      return "a zip or gzip archive, not audio; unpack it first";
    }
    return isText(start)
        ? "text, not audio"
        : "no known audio header; for headerless PCM give the rate with --raw-rate";
  }
}
