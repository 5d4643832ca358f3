package org.lsf4j.quantizer;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.lsf4j.core.Warp;
import org.lsf4j.quantizer.internal.model.CodebookFile;
import org.lsf4j.quantizer.internal.model.Model;
import org.lsf4j.quantizer.internal.model.Table;
import org.lsf4j.quantizer.internal.search.Mixture;
import org.lsf4j.quantizer.internal.search.SearchKernels;

/**
 * The predictors and vectors of a {@link VectorQuantizer}. Instances are immutable and may be
 * shared between threads.
 */
public final class LsfCodebook {
  private static final Map<String, LsfCodebook> SHIPPED = new ConcurrentHashMap<>();

  final Model model;
  final Mixture mixture;
  private final CodebookFile file;
  private final String id;

  LsfCodebook(CodebookFile file) throws IOException {
    this.file = file;
    id = String.format(Locale.ROOT, "%08x", file.checksum());
    model = file.model();
    mixture = new Mixture(model.layout(), model.modes());
    List<Table> tables = new ArrayList<>(mixture.tables());
    for (int mode = 0; mode < model.layout().modes(); mode++) {
      for (int stage = 0; stage < model.layout().stages(); stage++) {
        tables.add(model.table(mode, stage));
      }
    }
    SearchKernels.register(mixture, tables);
  }

  /** {@return the shipped codebook for storing order 10 at 8 kHz, in 22 bits} */
  public static LsfCodebook narrowband() {
    return shipped("narrowband");
  }

  /** {@return the shipped codebook for storing order 16 at 16 kHz, in 40 bits} */
  public static LsfCodebook wideband() {
    return shipped("wideband");
  }

  /** {@return the shipped codebook for order 10 at 8 kHz on a lossy line, in 24 bits} */
  public static LsfCodebook narrowbandRobust() {
    return shipped("narrowband-robust");
  }

  /** {@return the shipped codebook for order 16 at 16 kHz on a lossy line, in 46 bits} */
  public static LsfCodebook widebandRobust() {
    return shipped("wideband-robust");
  }

  /**
   * {@return the shipped codebook for calls at 8 kHz, in telephone band or not, with their tones
   * and losses: order 10 in 24 bits}
   */
  public static LsfCodebook telephone() {
    return shipped("telephone");
  }

  /** Each is read at its first use, and then shared. */
  private static LsfCodebook shipped(String name) {
    return SHIPPED.computeIfAbsent(name, LsfCodebook::readResource);
  }

  private static LsfCodebook readResource(String name) {
    // The path is absolute, and no package's, so that renaming the classes does not move it.
    String path = "/org/lsf4j/codebooks/" + name + ".lsfc";
    try (InputStream in = LsfCodebook.class.getResourceAsStream(path)) {
      if (in == null) {
        throw new IllegalStateException(
            "lsf-quantizer's resource " + path + " is not on the class path");
      }
      return read(in);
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

  /** {@return the warp of the analysis that this is for} */
  public Warp warp() {
    return file.warp();
  }

  /**
   * {@return a copy that says which analysis it was trained on, and so has another {@link #id}}
   *
   * @param warp of those frames
   * @throws IllegalArgumentException for a warp on version 1
   */
  public LsfCodebook withWarp(Warp warp) {
    try {
      return warp.equals(warp()) ? this : new LsfCodebook(file.withWarp(warp));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** {@return the bits in a code} */
  public int bits() {
    return model.layout().bits();
  }

  /**
   * {@return the version of the file format: 1 for the demo vocoder's codebooks, 3 for those
   * trained for a lossy line, else 2; with a warp, 5 and 4}
   */
  public int formatVersion() {
    return file.version();
  }

  /**
   * {@return eight hexadecimal digits of its checksum, by which two ends can tell that they agree}
   */
  public String id() {
    return id;
  }
}
