package org.lsf4j.frontend.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decodes interleaved PCM to one channel, and holds its length against the header's. */
final class PcmReader {
  private static final int BUFFER_BYTES = 1 << 17;

  private final PcmStream stream;
  private final int frameBytes;
  private final int firstByte;
  private final int mixed;
  private final ByteBuffer buffer;
  private long delivered;
  private boolean ended;
  private @Nullable String warning;

  /** Channel 0 stands for the mean of all. */
  PcmReader(PcmStream stream, int channel) throws IOException {
    if (channel > stream.channels()) {
      throw new IOException(
          "there is no channel " + channel + "; the audio has " + stream.channels());
    }
    this.stream = stream;
    frameBytes = (int) stream.channels() * stream.coding().bytes;
    firstByte = Math.max(0, channel - 1) * stream.coding().bytes;
    mixed = channel == 0 ? (int) stream.channels() : 1;
    buffer = ByteBuffer.allocate(BUFFER_BYTES).order(stream.order()).flip();
  }

  /** Reads as {@link InputStream#read(byte[], int, int)} does. */
  int read(float[] out, int offset, int most) throws IOException {
    long left = stream.frames() == PcmStream.UNKNOWN ? most : stream.frames() - delivered;
    if (ended || left == 0 || !fill(frameBytes)) {
      finish();
      return -1;
    }
    int count = (int) Math.min(Math.min(most, left), buffer.remaining() / frameBytes);
    Coding coding = stream.coding();
    int at = buffer.position() + firstByte;
    for (int i = 0; i < count; i++, at += frameBytes) {
      out[offset + i] = (float) (mixed == 1 ? coding.decode(buffer, at) : mean(at));
    }
    buffer.position(at - firstByte);
    delivered += count;
    return count;
  }

  private double mean(int at) {
    double sum = 0;
    for (int channel = 0; channel < mixed; channel++) {
      sum += stream.coding().decode(buffer, at + channel * stream.coding().bytes);
    }
    return sum / mixed;
  }

  private boolean fill(int bytes) throws IOException {
    while (buffer.remaining() < bytes) {
      buffer.compact();
      int count = stream.bytes().read(buffer.array(), buffer.position(), buffer.remaining());
      buffer.position(buffer.position() + Math.max(0, count)).flip();
      if (count < 0) {
        return false;
      }
    }
    return true;
  }

  private void finish() throws IOException {
    if (ended) {
      return;
    }
    ended = true;
    if (delivered < stream.frames()) {
      warning =
          "the audio is cut short or damaged: it holds %s of the %s samples its header states"
              .formatted(delivered, stream.frames());
    } else if (delivered == stream.frames() && moreThanTagsFollow()) {
      warning = "data after the " + delivered + " samples that the header states was not read";
    }
  }

  /** A chunk or tag begins with its name, perhaps after a byte of padding. */
  private boolean moreThanTagsFollow() throws IOException {
    return fill(Math.max(64, 2 * frameBytes))
        && !new String(buffer.array(), buffer.position(), 64, ISO_8859_1)
            .matches("(?s).{0,3}([A-Za-z][\\w ]{2}|_PMX).*");
  }

  Optional<String> warning() {
    return Optional.ofNullable(warning);
  }
}
