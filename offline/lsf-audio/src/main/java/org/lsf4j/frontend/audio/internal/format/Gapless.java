package org.lsf4j.frontend.audio.internal.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import org.lsf4j.frontend.audio.internal.pcm.Block;
import org.lsf4j.frontend.audio.internal.pcm.Bytes;

/**
 * What the Xing, Info or VBRI frame at the start of an MP3 states. That frame holds no sound.
 *
 * @param frames the frames that follow, or 0 if not stated
 * @param delay the samples that the encoder and the decoder put in front
 * @param padding the samples after the recording's end
 */
record Gapless(long frames, int delay, int padding) {
  static final Gapless NONE = new Gapless(0, 0, 0);

  private static final int DECODER_DELAY = 529;

  /** Reads the frame at the input's next byte, all of which can be seen. */
  static Optional<Gapless> of(Bytes in, int header) {
    ByteBuffer frame = in.view(ByteOrder.BIG_ENDIAN);
    int size = MpegFrames.bytes(header);
    boolean mono = MpegFrames.channels(header) == 1;
    int at = 4 + (MpegFrames.isMpeg1(header) ? (mono ? 17 : 32) : (mono ? 9 : 17));
    if (size >= 54 && in.text(36, 4).equals("VBRI")) {
      return Optional.of(NONE);
    } else if (at + 12 > size || !List.of("Xing", "Info").contains(in.text(at, 4))) {
      return Optional.empty();
    }
    int flags = frame.getInt(at + 4);
    long frames = (flags & 1) == 0 ? 0 : Integer.toUnsignedLong(frame.getInt(at + 8));
    at += 8 + 4 * Integer.bitCount(flags & 0b1011) + ((flags & 4) == 0 ? 0 : 100);
    if (at + 24 > size || !in.text(at, 4).matches("LAME|Lav[fc]|L3\\.9")) {
      return Optional.of(new Gapless(frames, 0, 0));
    }
    int gaps = frame.getInt(at + 20);
    return Optional.of(
        new Gapless(
            frames,
            (gaps >> 12 & 0xfff) + DECODER_DELAY,
            Math.max(0, (gaps & 0xfff) - DECODER_DELAY)));
  }

  /** Cuts the delay and the padding from the block of a frame, counted from 0. */
  Block trim(Block block, long frame) {
    long start = frame * block.to();
    long end = frame < frames ? frames * block.to() - padding : Long.MAX_VALUE;
    int to = (int) Math.max(0, Math.min(block.to(), end - start));
    return new Block(
        block.channels(), (int) Math.max(0, Math.min(to, delay - start)), to, block.rate());
  }
}
