package org.lsf4j.frontend.audio.internal.format;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lsf4j.frontend.audio.internal.ffmpeg.Demuxer;
import org.lsf4j.frontend.audio.internal.pcm.Bytes;
import org.lsf4j.frontend.audio.internal.pcm.Coding;
import org.lsf4j.frontend.audio.internal.pcm.Decoder;
import org.lsf4j.frontend.audio.internal.pcm.PcmDecoder;

/** WAV, RIFX and RF64. */
final class Wav {
  private static final int PROBE_BYTES = 1 << 16;
  private static final int MAX_FORMAT_BYTES = 1 << 16;
  private static final int PCM = 1;
  private static final int FLOAT = 3;
  private static final int A_LAW = 6;
  private static final int MU_LAW = 7;
  private static final int EXTENSIBLE = 0xfffe;

  private static final Map<Integer, String> COMPRESSIONS =
      Map.of(
          2,
          "Microsoft ADPCM",
          0x11,
          "IMA ADPCM",
          0x31,
          "GSM",
          0x45,
          "G.726",
          0x55,
          "MP3",
          0x28f,
          "G.722");

  private Wav() {}

  static Decoder read(OpenRecording reading) throws IOException {
    HeaderInput header = new HeaderInput(reading.in(), "WAV");
    ByteOrder order =
        header.text(4).equals("RIFX") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    long fileSize = header.unsignedInt(order) + 8;
    if (!header.text(4).equals("WAVE")) {
      throw new UnknownFormatException("a RIFF file that is not WAV audio");
    }
    ByteBuffer format = null;
    long longSize = 0;
    while (true) {
      String name = header.text(4);
      long size = header.unsignedInt(order);
      switch (name) {
        case "fmt " -> format = header.chunk(size, 16, MAX_FORMAT_BYTES, order);
        case "ds64" -> longSize = header.chunk(size, 16, 16, order).getLong(8);
        case "data" -> {
          if (format == null) {
            throw header.damaged("the samples come before their format");
          }
          boolean unfinished =
              size == 0 && (fileSize <= header.position() || isPlaceholder(fileSize - 8));
          long stated = unfinished || isPlaceholder(size) ? PcmDecoder.UNKNOWN : size;
          long end =
              reading.in().position()
                  - header.position()
                  + (isPlaceholder(fileSize - 8) ? 0 : fileSize);
          return describe(reading, format, longSize > 0 ? longSize : stated, end);
        }
        default -> header.skip(size + size % 2);
      }
    }
  }

  /** Writers that cannot seek back put a size near 2^31 or 2^32. */
  private static boolean isPlaceholder(long size) {
    return Math.abs(size - (1L << 31)) < 1 << 17 || size > (1L << 32) - (1 << 17);
  }

  private static Decoder describe(OpenRecording reading, ByteBuffer format, long size, long end)
      throws IOException {
    int channels = format.getChar(2);
    int frameBytes = format.getChar(12);
    int bits = format.getChar(14);
    int bytes = channels == 0 ? 2 : Math.max(frameBytes / channels, (bits + 7) / 8);
    boolean extensible = format.getChar(0) == EXTENSIBLE && format.capacity() >= 26;
    int tag = format.getChar(extensible ? 24 : 0);
    if (!List.of(PCM, FLOAT, A_LAW, MU_LAW).contains(tag)) {
      String name = COMPRESSIONS.getOrDefault(tag, "compression 0x%04x".formatted(tag));
      return compressed(
          reading,
          Demuxer.streaming("WAV with " + name, "wav"),
          format,
          reading.ignoresLength() ? PcmDecoder.UNKNOWN : size);
    }
    Coding coding =
        switch (tag) {
          case PCM -> integers(reading.in(), format, bytes, extensible ? format.getChar(18) : bits);
          case FLOAT -> Coding.floating(bytes);
          case A_LAW -> Coding.A_LAW;
          default -> Coding.MU_LAW;
        };
    long frames = size < 0 ? PcmDecoder.UNKNOWN : size / Math.max(1, channels * coding.bytes);
    long rate = Integer.toUnsignedLong(format.getInt(4));
    return reading.pcm(
        new PcmDecoder.Layout(coding, format.order(), channels, rate, frames),
        rest -> Tags.moreThanChunksFollow(rest, format.order(), end));
  }

  /** ffmpeg says nothing sure of a cut WAV file, so the bytes that it gets are counted. */
  private static Decoder compressed(
      OpenRecording reading, Demuxer demuxer, ByteBuffer format, long size) throws IOException {
    // SoX counts as data the byte that pads an odd chunk, which ffmpeg would take for a broken
    // block.
    int block = format.getChar(12);
    long whole = size > 0 && block > 1 && size % block == 1 ? size - 1 : size;
    if (size < 0 && block > 1 && block % 2 == 1) {
      return reading.ffmpeg(demuxer, bareHeader(format, size), block);
    }
    long start = reading.in().position();
    return new Decoder.Checked(
        reading.ffmpeg(demuxer, bareHeader(format, whole)),
        frames -> {
          long found = reading.in().position() - start;
          if (found < whole) {
            reading
                .losses()
                .cut("it holds " + found + " of the " + whole + " bytes its header states");
          }
        });
  }

  /**
   * Returns a header with the format and the size alone, to stand for the one that has been read.
   */
  private static byte[] bareHeader(ByteBuffer format, long size) {
    int padded = format.capacity() + format.capacity() % 2;
    ByteBuffer header = ByteBuffer.allocate(28 + padded).order(format.order());
    header
        .put((format.order().equals(ByteOrder.BIG_ENDIAN) ? "RIFX" : "RIFF").getBytes(US_ASCII))
        .putInt(-1);
    header
        .put("WAVEfmt ".getBytes(US_ASCII))
        .putInt(format.capacity())
        .put(format)
        .position(20 + padded);
    return header.put("data".getBytes(US_ASCII)).putInt(size >> 32 == 0 ? (int) size : -1).array();
  }

  /** Unused bits belong at the bottom of a sample, but some writers leave them at the top. */
  private static boolean usesLowBytes(Bytes in, ByteOrder order) throws IOException {
    in.has(PROBE_BYTES);
    ByteBuffer samples = in.view(order);
    return IntStream.range(0, Math.min(PROBE_BYTES, samples.capacity()) / 4)
        .anyMatch(i -> (byte) samples.getInt(4 * i) != 0);
  }

  private static Coding integers(Bytes in, ByteBuffer format, int bytes, int bits)
      throws IOException {
    if (bytes == 4
        && bits == 24
        && (format.getChar(0) == PCM || usesLowBytes(in, format.order()))) {
      return Coding.LOW_24_IN_32;
    }
    return bytes == 1 ? Coding.UNSIGNED_8 : Coding.signed(bytes);
  }
}
