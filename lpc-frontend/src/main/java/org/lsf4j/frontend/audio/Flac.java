package org.lsf4j.frontend.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Guards the FLAC plug-in. It allocates whatever a tag claims and can loop for ever at the stated
 * length or the end of a damaged file, so it gets neither tags nor length. It also turns a damaged
 * block into silence, so its output is held against the stream's checksum.
 */
final class Flac {
  private static final int LAST_BLOCK = 0x80;
  private static final int LAST_PADDING = 0x81000000;
  private static final long LENGTH_BITS = (1L << 36) - 1;

  private Flac() {}

  static PcmStream read(InputStream in) throws IOException {
    HeaderInput header = new HeaderInput(in, "FLAC");
    byte[] start = header.text(42).getBytes(ISO_8859_1);
    for (long block = start[4]; (block & LAST_BLOCK) == 0; block >>= 24) {
      block = header.unsignedInt(ByteOrder.BIG_ENDIAN);
      header.skip(block & 0xffffff);
    }
    // The plug-in expects a block after STREAMINFO, so it gets an empty one.
    ByteBuffer info = ByteBuffer.allocate(start.length + 4).put(start).putInt(LAST_PADDING);
    long frames = info.getLong(18) & LENGTH_BITS;
    info.putLong(18, info.getLong(18) - frames).put(4, (byte) 0);
    // A closing sync code makes it meet the end inside a frame header, the one place it stops.
    InputStream sync = new ByteArrayInputStream(new byte[] {(byte) 0xff, (byte) 0xf8});
    InputStream bare =
        new SequenceInputStream(
            Collections.enumeration(List.of(new ByteArrayInputStream(info.array()), in, sync)));
    PcmStream pcm =
        Formats.decode(
            new BufferedInputStream(bare), "FLAC", frames == 0 ? PcmStream.UNKNOWN : frames);
    return pcm.withBytes(new Checked(pcm, Arrays.copyOfRange(start, 26, 42)));
  }

  /** Compares the MD5 of audio that has its whole length. All zeros stand for no checksum. */
  private static final class Checked extends FilterInputStream {
    private final byte[] expected;
    private final MessageDigest digest;
    private final boolean unsigned;
    private long bytesLeft;

    Checked(PcmStream pcm, byte[] expected) throws IOException {
      super(pcm.bytes());
      this.expected = expected;
      unsigned = pcm.coding() == Coding.UNSIGNED_8;
      boolean stated = !Arrays.equals(expected, new byte[expected.length]);
      bytesLeft = stated ? pcm.frames() * pcm.channels() * pcm.coding().bytes : -1;
      try {
        digest = MessageDigest.getInstance("MD5");
      } catch (GeneralSecurityException e) {
        throw new IOException("this Java has no MD5 to check FLAC with", e);
      }
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = in.read(bytes, offset, length);
      if (count < 0 && bytesLeft-- == 0 && !Arrays.equals(digest.digest(), expected)) {
        throw new IOException("the FLAC data is damaged: it does not match its checksum");
      }
      if (count > 0) {
        bytesLeft -= count;
        if (unsigned) {
          IntStream.range(offset, offset + count)
              .forEach(i -> digest.update((byte) (bytes[i] - 128)));
        } else {
          digest.update(bytes, offset, count);
        }
      }
      return count;
    }
  }
}
