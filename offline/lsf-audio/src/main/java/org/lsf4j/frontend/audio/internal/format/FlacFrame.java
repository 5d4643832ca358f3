package org.lsf4j.frontend.audio.internal.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jflac.FLACDecoder;
import org.jflac.frame.Frame;
import org.jspecify.annotations.Nullable;
import org.lsf4j.frontend.audio.internal.pcm.Bytes;

/** A FLAC frame that matches its checksums, decoded by jFLAC. */
@SuppressWarnings("ArrayRecordComponent") // Frames are passed on, never compared.
record FlacFrame(int bytes, long firstSample, int count, int[][] samples) {
  private static final int MAX_HEADER = 16;
  private static final int WIDTH_CODE = 0x0e;

  /** Returns twice what a frame's samples take uncompressed. */
  static int mostBytes(byte[] info, int channels, int bits) {
    return Math.max(4608, ByteBuffer.wrap(info).getChar(10)) * channels * (bits + 1) / 4 + 256;
  }

  /** Returns the frame that starts at the input's next byte, which it does not consume, or null. */
  static @Nullable FlacFrame at(Bytes in, byte[] info, int channels, int bits) throws IOException {
    if (in.at(0) != 0xff || in.at(1) >> 1 != 0x7c || !in.has(6)) {
      return null;
    }
    int header = headerBytes(in);
    if (header == 0) {
      return null;
    }
    int mostBytes = mostBytes(info, channels, bits);
    int crc = 0;
    for (int size = 1; size <= mostBytes && (size <= in.seen() || in.has(size)); size++) {
      boolean held = crc == 0;
      crc = Crc.FLAC_FRAME.update(crc, in.at(size - 1));
      // Zeros keep the check at 0, and a frame may end in some: try a run's two ends only.
      if (crc == 0 && size > header && !(held && in.has(size + 1) && in.at(size) == 0)) {
        FlacFrame frame = decode(info, without32BitCode(in.copy(0, size), header), channels, bits);
        if (frame != null) {
          return frame;
        }
      }
    }
    return null;
  }

  /**
   * A header is a number of 1 to 7 bytes and up to 4 bytes of sizes, between 4 bytes and a
   * checksum. Returns 0 if there is none.
   */
  private static int headerBytes(Bytes in) throws IOException {
    int blockCode = in.at(2) >> 4;
    int rateCode = in.at(2) & 15;
    int size = 5 + Math.max(1, Integer.numberOfLeadingZeros(~in.at(4) << 24));
    size += blockCode == 6 || blockCode == 7 ? blockCode - 5 : 0;
    size += rateCode < 12 ? 0 : rateCode == 12 ? 1 : 2;
    if (size > MAX_HEADER || !in.has(size)) {
      return 0;
    }
    int crc = 0;
    for (int i = 0; i < size; i++) {
      crc = Crc.FLAC_HEADER.update(crc, in.at(i));
    }
    return crc == 0 ? size : 0;
  }

  /** jFLAC is older than the code for 32 bits, but knows the one for "as the stream says". */
  private static byte[] without32BitCode(byte[] frame, int header) {
    if ((frame[3] & WIDTH_CODE) == WIDTH_CODE) {
      frame[3] &= ~WIDTH_CODE;
      frame[header - 1] = (byte) Crc.FLAC_HEADER.of(frame, header - 1);
      ByteBuffer.wrap(frame)
          .putShort(frame.length - 2, (short) Crc.FLAC_FRAME.of(frame, frame.length - 2));
    }
    return frame;
  }

  private static @Nullable FlacFrame decode(byte[] info, byte[] bytes, int channels, int bits) {
    // The decoder gets no length, at which it would stall.
    ByteBuffer stream = ByteBuffer.allocate(info.length + bytes.length + 2).put(info).put(bytes);
    // A closing sync code makes it meet the end inside a header, the one place where it stops.
    stream.putShort((short) 0xfff8).putInt(22, 0).put(21, (byte) (info[21] & 0xf0));
    try {
      FLACDecoder decoder = new FLACDecoder(new ByteArrayInputStream(stream.array()));
      decoder.readStreamInfo();
      Frame frame = decoder.readNextFrame();
      if (frame == null
          || decoder.getBadFrames() > 0
          || decoder.getTotalBytesRead() != info.length + bytes.length
          || frame.header.channels != channels
          || frame.header.bitsPerSample != bits) {
        return null;
      }
      int[][] samples = new int[channels][];
      Arrays.setAll(samples, c -> decoder.getChannelData()[c].getOutput());
      return new FlacFrame(
          bytes.length, frame.header.sampleNumber, frame.header.blockSize, samples);
    } catch (IOException | RuntimeException e) {
      return null;
    }
  }
}
