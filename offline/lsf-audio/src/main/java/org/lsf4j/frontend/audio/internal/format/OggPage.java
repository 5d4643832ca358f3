package org.lsf4j.frontend.audio.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lsf4j.frontend.audio.internal.pcm.Bytes;

/**
 * An Ogg page that matches its checksum.
 *
 * @param skipped the bytes before it that were no such page
 */
record OggPage(ByteBuffer bytes, long skipped) {
  private static final int FIXED_BYTES = 27;

  /** Consumes the next page, or the rest of the input if it holds none. */
  static @Nullable OggPage next(Bytes in) throws IOException {
    Tags.skipAll(in);
    for (long skipped = 0; in.has(1); in.drop(1), skipped++) {
      int size = in.at(0) == 'O' ? sizeAt(in) : 0;
      if (size > 0) {
        ByteBuffer bytes = ByteBuffer.wrap(in.copy(0, size)).order(ByteOrder.LITTLE_ENDIAN);
        in.drop(size);
        return new OggPage(bytes, skipped);
      }
    }
    return null;
  }

  /** Returns the size of the page at the input's next byte, or 0 if there is none. */
  private static int sizeAt(Bytes in) throws IOException {
    if (!in.matches(0, "OggS\0") || !in.has(FIXED_BYTES) || !in.has(FIXED_BYTES + in.at(26))) {
      return 0;
    }
    int size =
        FIXED_BYTES
            + in.at(26)
            + IntStream.range(0, in.at(26)).map(i -> in.at(FIXED_BYTES + i)).sum();
    if (!in.has(size)) {
      return 0;
    }
    int crc = 0;
    for (int i = 0; i < size; i++) {
      crc = Crc.OGG.update(crc, i >= 22 && i < 26 ? 0 : in.at(i));
    }
    return crc == in.view(ByteOrder.LITTLE_ENDIAN).getInt(22) ? size : 0;
  }

  boolean continues() {
    return (bytes.get(5) & 1) != 0;
  }

  boolean begins() {
    return (bytes.get(5) & 2) != 0;
  }

  boolean ends() {
    return (bytes.get(5) & 4) != 0;
  }

  /** Returns the samples up to the end of its last whole packet, or -1. */
  long granule() {
    return bytes.getLong(6);
  }

  int serial() {
    return bytes.getInt(14);
  }

  int sequence() {
    return bytes.getInt(18);
  }

  int segments() {
    return bytes.get(26) & 0xff;
  }

  /** A segment shorter than 255 bytes ends a packet. */
  int segmentSize(int segment) {
    return bytes.get(FIXED_BYTES + segment) & 0xff;
  }

  int bodyStart() {
    return FIXED_BYTES + segments();
  }

  /** Returns the start of the body as characters. */
  String head() {
    return ISO_8859_1
        .decode(bytes.slice(bodyStart(), Math.min(64, bytes.capacity() - bodyStart())))
        .toString();
  }
}
