package org.lsf4j.cli.option;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.lsf4j.quantizer.LossyLine;
import picocli.CommandLine.Option;

/** The network that {@code evaluate} sends a quantiser's codes over. */
public final class LineFlags {
  @Option(
      names = "--loss",
      paramLabel = "PERCENT",
      description = "With --quantize, also score a receiver that loses so many frames.")
  private @Nullable Double loss;

  @Option(
      names = "--burst",
      paramLabel = "FRAMES",
      description = "The mean length of a run of losses. Default: losses are independent.")
  private @Nullable Double burst;

  @Option(
      names = "--bit-errors",
      paramLabel = "PERCENT",
      description = "With --quantize, also score a receiver with so many bits flipped.")
  private @Nullable Double bitErrors;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Chooses the losses and bit errors. Default: 0.")
  private @Nullable Long seed;

  /** Tells whether a line was asked for, and checks the flags. */
  public boolean isGiven() {
    if (burst != null && loss == null) {
      throw new IllegalArgumentException("--burst needs --loss");
    }
    if (seed != null && loss == null && bitErrors == null) {
      throw new IllegalArgumentException("--seed needs --loss or --bit-errors");
    }
    LossyLine unused = line(0);
    return loss != null || bitErrors != null;
  }

  /** Returns the line of one stream, which has a seed of its own. */
  public LossyLine line(long streamSeed) {
    double lost = Objects.requireNonNullElse(loss, 0.0);
    double flipped = Objects.requireNonNullElse(bitErrors, 0.0);
    long both = Objects.requireNonNullElse(seed, 0L) * 0x9e3779b97f4a7c15L + streamSeed;
    return burst == null
        ? new LossyLine(lost, flipped, both)
        : new LossyLine(lost, burst, flipped, both);
  }

  /** Returns the line as reports name it, such as "3% lost in bursts of 2". */
  public String describe() {
    StringJoiner text = new StringJoiner(", ");
    if (loss != null) {
      text.add(plain(loss) + "% lost" + (burst == null ? "" : " in bursts of " + plain(burst)));
    }
    if (bitErrors != null) {
      text.add(plain(bitErrors) + "% bit errors");
    }
    return seed == null ? text.toString() : text + ", seed " + seed;
  }

  private static String plain(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : "" + value;
  }
}
