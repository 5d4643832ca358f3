package org.lsf4j.quantizer;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.Objects;
import org.lsf4j.quantizer.internal.model.CodebookFile;
import org.lsf4j.quantizer.internal.model.Model;
import org.lsf4j.quantizer.internal.search.Mixture;

/**
 * The predictors and vectors of a {@link VectorQuantizer}. Instances are immutable and may be
 * shared between threads.
 */
public final class LsfCodebook {
  final Model model;
  final Mixture mixture;
  private final CodebookFile file;

  LsfCodebook(CodebookFile file) throws IOException {
    this.file = file;
    model = file.model();
    mixture = new Mixture(model.layout(), model.modes());
  }

  /** {@return the shipped codebook for order 10 at 8 kHz, read afresh} */
  public static LsfCodebook narrowband() {
    return shipped("narrowband.lsfc");
  }

  /** {@return the shipped codebook for order 16 at 16 kHz, read afresh} */
  public static LsfCodebook wideband() {
    return shipped("wideband.lsfc");
  }

  private static LsfCodebook shipped(String name) {
    try (InputStream in = LsfCodebook.class.getResourceAsStream(name)) {
      return read(Objects.requireNonNull(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Reads a codebook of any version up to this release's.
   *
   * @param in read to its end and left open
   * @return the codebook
   * @throws IOException with the cause, if it is no codebook, is damaged, or is of a later version
   */
  public static LsfCodebook read(InputStream in) throws IOException {
    return new LsfCodebook(CodebookFile.read(in));
  }

  /**
   * Stores this, in its own version of the format.
   *
   * @param out left open
   * @throws IOException if writing fails
   */
  public void write(OutputStream out) throws IOException {
    file.write(out);
  }

  /** {@return the number of LSFs in a frame} */
  public int order() {
    return model.layout().order();
  }

  /** {@return the sample rate in Hz of the speech that this is for} */
  public int sampleRate() {
    return model.layout().sampleRate();
  }

  /** {@return the bits in a code} */
  public int bits() {
    return model.layout().bits();
  }

  /** {@return the version of the file format: 1 for the demo vocoder's codebooks, else 2} */
  public int formatVersion() {
    return file.version();
  }

  /**
   * {@return eight hexadecimal digits of its checksum, by which two ends can tell that they agree}
   */
  public String id() {
    return HexFormat.of().toHexDigits(file.checksum());
  }
}
