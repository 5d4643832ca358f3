package org.lsf4j.cli.option;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lsf4j.tables.Kind;
import org.lsf4j.tables.TableFormat;
import org.lsf4j.tables.Unit;
import org.lsf4j.tables.internal.write.TableLayout;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the rows of {@code analyze} hold, and how they are written. */
public final class RowFlags {
  /** What stands in a failed frame's row. */
  public enum Fill {
    NONE,
    LAST,
    FLAT
  }

  @Mixin private KindFlags columns = new KindFlags();

  @Option(names = "--unit", paramLabel = "U", description = "Of LSFs and ISFs: " + KindFlags.UNITS)
  private Unit unit = Unit.RAD;

  @Option(
      names = "--format",
      paramLabel = "F",
      description = {
        "csv (default), or npy: a NumPy array of float64.",
        "sptk3, sptk4: little-endian float32 or float64, gain first.",
        "kaldi: one binary archive for all recordings, with its .scp."
      })
  private @Nullable TableFormat format;

  @Option(
      names = "--gain-first",
      description = "Put the gain in the first column of a NumPy array or a Kaldi matrix.")
  private boolean gainFirst;

  @Option(
      names = "--fill",
      paramLabel = "last|flat",
      description =
          "Give a failed frame the last good values or the flat filter's, in place of NaN. Its status and the exit code still tell.")
  public Fill fill = Fill.NONE;

  /** Takes the format from the output's name unless one was given, and checks the flags. */
  public void settle(@Nullable Path output) {
    format = format == null ? KindFlags.formatOf(output) : format;
    columns.check();
    TableLayout unused = layout(1);
    if (unit != Unit.RAD && !kind().hasUnit()) {
      throw new IllegalArgumentException(
          "--unit is for LSFs and ISFs, and needs --to lsf or --to isf");
    }
    if (gainFirst && format == TableFormat.CSV) {
      throw new IllegalArgumentException(
          "--gain-first is for --format npy; CSV always has the gain");
    }
  }

  public Kind kind() {
    return Objects.requireNonNullElse(columns.kind, Kind.LSF);
  }

  public TableFormat format() {
    return Objects.requireNonNull(format);
  }

  public TableLayout layout(int order) {
    return new TableLayout(
        kind(), order, columns.size(order), unit, format(), gainFirst || format == TableFormat.CSV);
  }
}
