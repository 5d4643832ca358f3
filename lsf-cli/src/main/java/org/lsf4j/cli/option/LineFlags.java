package org.lsf4j.cli.option;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lsf4j.eval.Line;
import picocli.CommandLine.Option;

/** The networks that {@code evaluate} sends a quantiser's codes over. */
public final class LineFlags {
  @Option(
      names = "--loss",
      paramLabel = "PERCENT",
      split = ",",
      description =
          "Also score a receiver that loses so many of the quantiser's frames. It takes a list.")
  private List<Double> losses = List.of();

  @Option(
      names = "--burst",
      paramLabel = "FRAMES",
      description = "The mean length of a run of losses. Default: losses are independent.")
  private @Nullable Double burst;

  @Option(
      names = "--bit-errors",
      paramLabel = "PERCENT",
      description = "Also score a receiver with so many of the quantiser's bits flipped.")
  private @Nullable Double bitErrors;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Chooses the losses and bit errors. Default: 0.")
  private @Nullable Long seed;

  /**
   * Returns the lines to score: the clean one, unless a list of losses has it, and those asked for.
   */
  public List<Line> lines() {
    if (burst != null && losses.isEmpty()) {
      throw new IllegalArgumentException("--burst needs --loss");
    }
    if (seed != null && !isGiven()) {
      throw new IllegalArgumentException("--seed needs --loss or --bit-errors");
    }
    Line seeded = seed == null ? Line.CLEAN : Line.CLEAN.withSeed(seed);
    Line base = bitErrors == null ? seeded : seeded.withBitErrors(bitErrors);
    List<Line> lines =
        new ArrayList<>(isList() && losses.contains(0.0) ? List.of() : List.of(Line.CLEAN));
    losses.stream()
        .distinct()
        .forEach(
            loss -> lines.add(burst == null ? base.withLoss(loss) : base.withLoss(loss, burst)));
    if (losses.isEmpty() && bitErrors != null) {
      lines.add(base);
    }
    return lines;
  }

  public boolean isGiven() {
    return !losses.isEmpty() || bitErrors != null;
  }

  public boolean isList() {
    return losses.size() > 1;
  }
}
