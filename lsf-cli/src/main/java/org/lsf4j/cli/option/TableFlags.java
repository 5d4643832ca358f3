package org.lsf4j.cli.option;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.table.TableOptions;
import org.lsf4j.cli.table.Unit;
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
        "csv (default): any text table, Praat's text or a .npy array.",
        "sptk3, sptk4: little-endian float32 or float64, gain first; needs --order."
      })
  private @Nullable Format format;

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

  /** Returns the format given, or CSV. */
  public Format format() {
    return Objects.requireNonNullElse(format, Format.CSV);
  }

  /** Takes the command's other flags that speak of the table, or null for those not given. */
  public TableOptions options(@Nullable Integer order, @Nullable Number rate, @Nullable Unit unit) {
    return new TableOptions(
        format == null ? null : format.bytes,
        noLeadingOne,
        gainFirst,
        negate,
        order,
        rate == null ? null : rate.doubleValue(),
        unit);
  }
}
