package org.lsf4j.cli.option;

import java.io.IOException;
import java.io.InputStream;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.table.Conventions;
import org.lsf4j.cli.table.FrameTable;
import org.lsf4j.cli.table.RowReader;
import org.lsf4j.core.LsfSolver;
import picocli.CommandLine.Option;

/** How the rows of a table are laid out. */
public final class TableFlags {
  /** The kinds of file. SPTK's are named for its versions. */
  public enum Format {
    CSV(0),
    SPTK3(Float.BYTES),
    SPTK4(Double.BYTES);

    public final int bytes;

    Format(int bytes) {
      this.bytes = bytes;
    }
  }

  @Option(
      names = "--format",
      paramLabel = "F",
      description = {
        "csv (default): any text table, a Praat Matrix or a .npy array.",
        "sptk3, sptk4: little-endian float32 or float64, gain first; needs --order."
      })
  public Format format = Format.CSV;

  @Option(names = "--no-leading-one", description = "Rows are a1..ap.")
  public boolean noLeadingOne;

  @Option(
      names = "--gain-first",
      description = "The first column is a gain, before the 1 or in its place.")
  public boolean gainFirst;

  @Option(
      names = "--negate",
      description = "Rows hold predictor coefficients: A(z) = 1 - a1/z - ...")
  public boolean negate;

  public RowReader open(InputStream in, @Nullable Integer order) throws IOException {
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

  public FrameTable frames(Input input, RowReader reader, boolean holdsLsf, @Nullable Integer order)
      throws IOException {
    OptionalInt given = order == null ? OptionalInt.empty() : OptionalInt.of(order);
    return new FrameTable(
        reader,
        new Conventions(holdsLsf, negate, noLeadingOne, gainFirst, format != Format.CSV, given),
        input::warn);
  }
}
