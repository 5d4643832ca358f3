package org.lsf4j.codec;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.lsf4j.quantizer.LsfCodebook;
import org.lsf4j.quantizer.VectorQuantizer;

/**
 * The vectors of an {@link LsfQuantizer}. Instances are immutable and may be shared between
 * threads.
 */
public final class Codebook {
  private final LsfCodebook vectors;

  Codebook(LsfCodebook vectors) {
    this.vectors = vectors;
  }

  /** {@return the codebook that comes with the codec, read afresh} */
  public static Codebook shipped() {
    try (InputStream in = Codebook.class.getResourceAsStream("/org/lsf4j/codec/speech.lsfc")) {
      return read(Objects.requireNonNull(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Reads a codebook that {@link #write} wrote.
   *
   * @param in left open
   * @return the codebook
   * @throws IOException with the cause, if it is no codebook, is damaged, or is of a later version
   */
  public static Codebook read(InputStream in) throws IOException {
    LsfCodebook vectors = LsfCodebook.read(in);
    if (vectors.formatVersion() != 1) {
      throw new IOException(
          "the vocoder takes a codebook of format version 1, and this has version "
              + vectors.formatVersion()
              + ", for order "
              + vectors.order()
              + " at "
              + vectors.sampleRate()
              + " Hz in "
              + vectors.bits()
              + " bits");
    }
    return new Codebook(vectors);
  }

  /**
   * Stores this.
   *
   * @param out left open
   * @throws IOException if writing fails
   */
  public void write(OutputStream out) throws IOException {
    vectors.write(out);
  }

  /** {@return the same vectors, for a {@link VectorQuantizer}} */
  public LsfCodebook vectors() {
    return vectors;
  }

  /** {@return the eight hexadecimal digits by which a stream names this codebook} */
  public String id() {
    return vectors.id();
  }
}
