package org.lsf4j.cli.option;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Output;
import org.lsf4j.cli.table.CsvWriter;
import org.lsf4j.cli.table.NpyWriter;
import org.lsf4j.cli.table.RowWriter;
import org.lsf4j.cli.table.SptkWriter;
import picocli.CommandLine.Option;

/** What the rows of {@code analyze} hold, and how they are written. */
public final class RowFlags {
  /** The ways to state a filter. */
  public enum Target {
    LSF,
    LPC,
    REFLECTION
  }

  /** What stands in a failed frame's row. */
  public enum Fill {
    NONE,
    LAST,
    FLAT
  }

  enum Format {
    CSV,
    NPY,
    SPTK3,
    SPTK4
  }

  @Option(
      names = "--to",
      paramLabel = "lsf|lpc|reflection",
      description = "The columns lsf1.. (default), a0.. or k1.., where kp = ap.")
  public Target target = Target.LSF;

  @Option(
      names = "--unit",
      paramLabel = "U",
      description = "Of LSFs: rad (default), hz, cycles or cos.")
  public Unit unit = Unit.RAD;

  @Option(
      names = "--format",
      paramLabel = "F",
      description = {
        "csv (default), or npy: a NumPy array of float64.",
        "sptk3, sptk4: little-endian float32 or float64, gain first."
      })
  private @Nullable Format format;

  @Option(
      names = "--gain-first",
      description = "Put the gain in the first column of a NumPy array.")
  private boolean gainFirst;

  @Option(
      names = "--fill",
      paramLabel = "last|flat",
      description =
          "Give a failed frame the last good values or the flat filter's, in place of NaN. Its status and the exit code still tell.")
  public Fill fill = Fill.NONE;

  /** Takes the format from the output's name unless one was given, and checks the flags. */
  public void settle(@Nullable Path output) {
    if (format == null) {
      format =
          String.valueOf(output).toLowerCase(Locale.ROOT).endsWith(".npy")
              ? Format.NPY
              : Format.CSV;
    }
    if (unit != Unit.RAD && target != Target.LSF) {
      throw new IllegalArgumentException("--unit is for LSFs, and needs --to lsf");
    }
    if (gainFirst && format == Format.CSV) {
      throw new IllegalArgumentException(
          "--gain-first is for --format npy; CSV always has the gain");
    }
  }

  public String extension() {
    return "." + Objects.requireNonNull(format).name().toLowerCase(Locale.ROOT);
  }

  public List<String> names(int order) {
    return switch (target) {
      case LSF -> Unit.names("lsf", 1, order);
      case LPC -> Unit.names("a", 0, order);
      case REFLECTION -> Unit.names("k", 1, order);
    };
  }

  public RowWriter writer(Output out, int order) {
    return switch (Objects.requireNonNull(format)) {
      case CSV -> new CsvWriter(out.stream(), true, names(order));
      case NPY -> new NpyWriter(out, names(order).size(), gainFirst);
      case SPTK3 -> new SptkWriter(out.stream(), order, Float.BYTES);
      case SPTK4 -> new SptkWriter(out.stream(), order, Double.BYTES);
    };
  }
}
