package org.lsf4j.cli.option;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.lsf4j.tables.Kind;
import org.lsf4j.tables.TableFormat;
import org.lsf4j.tables.TableOptions;
import org.lsf4j.tables.Unit;
import org.lsf4j.tables.internal.read.FrameTable;
import org.lsf4j.tables.internal.read.TableInput;
import picocli.CommandLine.Option;

/**
 * What the user can say of a table. Every command that reads one takes these, and --order and
 * --rate.
 */
public class TableFlags {
  private static final String SCALE_HELP =
      "Divide the coefficients by this: 4096 for Q12, 65536 for Q16.";

  @Option(
      names = "--format",
      paramLabel = "F",
      description = {
        "csv (default): any text table, Praat's text, a .npy array or Kaldi's matrices.",
        "sptk3, sptk4: little-endian float32 or float64, gain first; needs --order."
      })
  public @Nullable TableFormat format;

  @Option(
      names = "--from",
      paramLabel = "KIND",
      description = "What a table without a header holds: lsf, lpc, isf or reflection.")
  public @Nullable Kind kind;

  @Option(names = "--unit", paramLabel = "U", description = "Of LSFs and ISFs: " + KindFlags.UNITS)
  public @Nullable Unit unit;

  @Option(names = "--no-leading-one", description = "Rows are a1..ap.")
  private boolean noLeadingOne;

  @Option(
      names = "--gain-first",
      description = "The first column is a gain, before a filter's 1 or in its place.")
  private boolean gainFirst;

  @Option(
      names = "--negate",
      description = "Rows hold predictor coefficients: A(z) = 1 - a1/z - ...")
  private boolean negate;

  @Option(names = "--table-scale", paramLabel = "N", description = SCALE_HELP)
  @Nullable Double scale;

  /** The same with the short name, which in {@code synthesize} means something else. */
  public static final class WithScale extends TableFlags {
    @Option(names = "--scale", paramLabel = "N", description = "The same as --table-scale.")
    void scale(double value) {
      scale = value;
    }
  }

  /** Takes the command's other flags that speak of the table, or null for those not given. */
  public TableOptions options(@Nullable Integer order, @Nullable Number rate) {
    TableOptions options = TableOptions.NONE;
    options = format == null ? options : options.withFormat(format);
    options = kind == null ? options : options.withKind(kind);
    options = unit == null ? options : options.withUnit(unit);
    options = order == null ? options : options.withOrder(order);
    options = rate == null ? options : options.withRate(rate.doubleValue());
    options = scale == null ? options : options.withScale(scale);
    options = gainFirst ? options.withGainFirst() : options;
    options = noLeadingOne ? options.withNoLeadingOne() : options;
    return negate ? options.withNegated() : options;
  }

  public boolean isSptk() {
    return format != null && format.sptkBytes() > 0;
  }

  /**
   * Starts reading a table as the kind that a command works on. Another kind is converted only if
   * --from names it.
   */
  public FrameTable rows(TableInput table, Kind wanted) throws IOException {
    Kind held = table.description.kind().orElse(wanted);
    if (held != wanted && held != kind) {
      throw new IOException(
          "it holds "
              + held.noun()
              + ", not "
              + (wanted == Kind.LPC ? "filters" : wanted.noun())
              + "; give --from "
              + held
              + ", or convert --to "
              + wanted
              + " first");
    }
    requireFiltersIfSaid(held);
    return table.rows(wanted);
  }

  public void requireFiltersIfSaid(Kind held) {
    if (held != Kind.LPC && (negate || noLeadingOne)) {
      throw new IllegalArgumentException("--negate and --no-leading-one describe LPC input only");
    }
  }
}
