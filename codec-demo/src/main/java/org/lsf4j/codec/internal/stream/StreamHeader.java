package org.lsf4j.codec.internal.stream;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** A magic number, the format's version and the identity of a codebook. */
public final class StreamHeader {
  private static final String MAGIC = "LSFV";
  private static final int VERSION = 1;
  private static final int BYTES = 10;

  private StreamHeader() {}

  public static byte[] bytes(String codebookId) {
    return ByteBuffer.allocate(BYTES)
        .put(MAGIC.getBytes(StandardCharsets.US_ASCII))
        .putShort((short) VERSION)
        .putInt(HexFormat.fromHexDigits(codebookId))
        .array();
  }

  /** Returns the codebook's identity. */
  public static String read(InputStream in) throws IOException {
    byte[] header = in.readNBytes(BYTES);
    if (!new String(header, StandardCharsets.US_ASCII).startsWith(MAGIC)) {
      throw new IOException(
          header.length == 0
              ? "the file is empty"
              : "not an lsf4j stream: it does not start with " + MAGIC);
    }
    if (header.length < BYTES) {
      throw new IOException("the stream is cut short inside its header");
    }
    ByteBuffer fields = ByteBuffer.wrap(header, MAGIC.length(), BYTES - MAGIC.length());
    int version = fields.getChar();
    if (version != VERSION) {
      throw new IOException(
          "the stream has format version " + version + "; this release reads version " + VERSION);
    }
    return HexFormat.of().toHexDigits(fields.getInt());
  }
}
