package org.lsf4j.cli;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.table.RowReader;
import org.lsf4j.core.LsfSolver;
import picocli.CommandLine.Option;

/** How the rows of a table are laid out. */
final class TableFlags {
  /** The kinds of file. SPTK's are named for its versions. */
  enum Format {
    CSV(0),
    SPTK3(Float.BYTES),
    SPTK4(Double.BYTES);

    final int bytes;

    Format(int bytes) {
      this.bytes = bytes;
    }
  }

  @Option(
      names = "--format",
      paramLabel = "F",
      description = {
        "csv (default): any text table, or a .npy array.",
        "sptk3, sptk4: little-endian float32 or float64, gain first; needs --order."
      })
  Format format = Format.CSV;

  @Option(names = "--no-leading-one", description = "Rows are a1..ap.")
  boolean noLeadingOne;

  @Option(
      names = "--gain-first",
      description = "The first column is a gain, before the 1 or in its place.")
  boolean gainFirst;

  @Option(
      names = "--negate",
      description = "Rows hold predictor coefficients: A(z) = 1 - a1/z - ...")
  boolean negate;

  RowReader open(InputStream in, @Nullable Integer order) throws IOException {
    if (order != null && (order < 1 || order > LsfSolver.MAX_ORDER)) {
      throw new IllegalArgumentException("the order must be 1 to 128, not " + order);
    }
    if (format == Format.CSV) {
      return RowReader.open(in);
    }
    if (order == null) {
      throw new IllegalArgumentException("an SPTK stream does not state its order: give --order");
    }
    return RowReader.binary(in, order + 1, format.bytes);
  }
}
