package org.lsf4j.frontend.audio.internal.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.lsf4j.frontend.audio.internal.pcm.Bytes;

/** What may stand before, between or after the samples without being a loss. */
final class Tags {
  private static final int ID3V1_BYTES = 128;

  /** Writers pad a file with zeros up to a disk block. */
  private static final int MOST_PADDING = 4096;

  /** Fewer bytes than this are not worth a warning. */
  private static final int CRUMBS = 8;

  private Tags() {}

  /** Skips ID3v2 tags, and tells whether there were any. */
  static boolean skipId3(Bytes in) throws IOException {
    HeaderInput tags = new HeaderInput(in, "ID3");
    while (in.matches(0, "ID3") && in.has(4) && in.at(3) >= 2 && in.at(3) <= 4) {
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

  /** Tells whether a tag starts at this offset. */
  static boolean startAt(Bytes in, int offset) throws IOException {
    return in.has(offset + 11)
        && in.text(offset, 11).matches("(?s)(TAG|ID3[\\x02-\\x04]|APETAGEX|LYRICSBEGIN).*");
  }

  /** Skips tags of any kind that states its size, and tells whether there were any. */
  static boolean skipAll(Bytes in) throws IOException {
    long start = in.position();
    for (long before = -1; in.position() > before; ) {
      before = in.position();
      if (in.matches(0, "TAG")) {
        in.skip(ID3V1_BYTES);
      } else if (in.matches(0, "APETAGEX") && in.has(32)) {
        ByteBuffer tag = in.view(ByteOrder.LITTLE_ENDIAN);
        boolean header = (tag.getInt(20) & 1 << 29) != 0;
        in.skip(
            32
                + (header
                    ? Math.min(HeaderInput.MAX_BYTES, Integer.toUnsignedLong(tag.getInt(12)))
                    : 0));
      } else {
        skipId3(in);
      }
    }
    return in.position() > start;
  }

  /** Tells whether more follows than tags and padding. */
  static boolean moreFollows(Bytes in) throws IOException {
    skipAll(in);
    return in.has(MOST_PADDING)
        || in.text(0, MOST_PADDING).chars().filter(c -> c != 0).count() >= CRUMBS;
  }

  /**
   * Tells whether more follows than chunks, tags and padding. Samples can look like a chunk's name,
   * so a chunk must also have all its bytes, or else lie inside the size that the file states.
   */
  static boolean moreThanChunksFollow(Bytes in, ByteOrder order, long statedEnd)
      throws IOException {
    while (in.has(9)) {
      // The byte of padding after an odd size is sometimes missing.
      in.drop(in.at(0) == 0 && in.text(1, 4).matches("[ -~]{4}") ? 1 : 0);
      if (startAt(in, 0) || !in.text(0, 4).matches("[ -~]{4}")) {
        break;
      }
      long size = 8 + Integer.toUnsignedLong(in.view(order).getInt(4));
      boolean stated = in.position() + size <= statedEnd;
      if (!stated && size > HeaderInput.MAX_BYTES) {
        return true;
      }
      if (in.skip(size) < size) {
        return !stated;
      }
    }
    return moreFollows(in);
  }
}
