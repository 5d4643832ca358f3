package org.lsf4j.codec;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** The header of a stored file: a magic number, the format's version and a codebook's identity. */
enum Signature {
  STREAM("LSFV", "stream"),
  CODEBOOK("LSFC", "codebook");

  private static final int VERSION = 1;
  private static final int BYTES = 10;

  private final String magic;
  private final String noun;

  Signature(String magic, String noun) {
    this.magic = magic;
    this.noun = noun;
  }

  byte[] header(int codebookId) {
    return ByteBuffer.allocate(BYTES)
        .put(magic.getBytes(US_ASCII))
        .putShort((short) VERSION)
        .putInt(codebookId)
        .array();
  }

  /** Returns the codebook's identity. */
  int read(InputStream in) throws IOException {
    byte[] header = in.readNBytes(BYTES);
    if (header.length == 0) {
      throw new IOException("the file is empty");
    }
    if (!new String(header, US_ASCII).startsWith(magic)) {
      throw new IOException("not an lsf4j " + noun + ": it does not start with " + magic);
    }
    if (header.length < BYTES) {
      throw new IOException("the " + noun + " is cut short inside its header");
    }
    ByteBuffer fields = ByteBuffer.wrap(header).position(magic.length());
    int version = Short.toUnsignedInt(fields.getShort());
    if (version != VERSION) {
      throw new IOException(
          "the "
              + noun
              + " has format version "
              + version
              + "; this release reads version "
              + VERSION);
    }
    return fields.getInt();
  }
}
