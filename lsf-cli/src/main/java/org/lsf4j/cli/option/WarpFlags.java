package org.lsf4j.cli.option;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.lsf4j.core.Warp;
import org.lsf4j.tables.TableOptions;
import picocli.CommandLine.Option;

/** The model of a mel-warped or mel-generalised analysis, or of a table from one. */
public final class WarpFlags {
  private static final String MEL = "mel";

  @Option(
      names = "--warp",
      paramLabel = "ALPHA",
      description =
          "The all-pass of a warped frequency axis, as in SPTK's mgcep -a: -0.9 to 0.9, or mel for the usual one at the rate. Default: 0, or a table's description.")
  private @Nullable String alpha;

  @Option(
      names = "--gamma",
      paramLabel = "-1/C",
      description =
          "Of the mel-generalised model, for C from 1 to 8, as in mgcep -c. Default: -1, which is all-pole.")
  private @Nullable String gamma;

  /** Returns a model with what was given put in its place. */
  public Warp over(Warp usual, int rate) {
    Warp warp =
        alpha == null
            ? usual
            : usual.withAlpha(alpha.equalsIgnoreCase(MEL) ? Warp.melAlpha(rate) : alpha(alpha));
    return gamma == null ? warp : warp.withGamma(gamma(gamma));
  }

  /** Adds what was given to what is said of a table. */
  public TableOptions declare(TableOptions options) {
    TableOptions said =
        alpha == null
            ? options
            : alpha.equalsIgnoreCase(MEL) ? options.withMelWarp() : options.withWarp(alpha(alpha));
    return gamma == null ? said : said.withGamma(gamma(gamma));
  }

  /** The same for a table that can only be of one sample rate. */
  public TableOptions declare(TableOptions options, int rate) {
    return alpha == null
        ? declare(options)
        : declare(options).withWarp(over(Warp.NONE, rate).alpha());
  }

  private static double alpha(String text) {
    try {
      return new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("--warp takes a number or mel, not " + text, e);
    }
  }

  private static double gamma(String text) {
    try {
      return text.startsWith("-1/")
          ? -1.0 / Integer.parseInt(text.substring(3))
          : new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("--gamma takes -1/C, such as -1/3, not " + text, e);
    }
  }
}
