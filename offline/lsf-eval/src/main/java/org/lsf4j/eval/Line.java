package org.lsf4j.eval;

import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.StringJoiner;
import org.lsf4j.eval.internal.report.ReportText;
import org.lsf4j.quantizer.LossyLine;

/**
 * A made-up network between a quantiser and its receiver, as {@link LossyLine} models it. Instances
 * are immutable.
 */
public final class Line {
  /** It loses nothing and flips nothing. */
  public static final Line CLEAN =
      new Line(
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalLong.empty());

  private final OptionalDouble loss;
  private final OptionalDouble burst;
  private final OptionalDouble bitErrors;
  private final OptionalLong seed;

  private Line(
      OptionalDouble loss, OptionalDouble burst, OptionalDouble bitErrors, OptionalLong seed) {
    this.loss = loss;
    this.burst = burst;
    this.bitErrors = bitErrors;
    this.seed = seed;
    LossyLine unused = start(0); // Checks the settings now.
  }

  /**
   * {@return this, losing frames independently}
   *
   * @param percent 0 to 100
   */
  public Line withLoss(double percent) {
    return new Line(OptionalDouble.of(percent), OptionalDouble.empty(), bitErrors, seed);
  }

  /**
   * {@return this, losing frames in bursts}
   *
   * @param percent 0 to 100
   * @param burstFrames the mean length of a run of losses
   */
  public Line withLoss(double percent, double burstFrames) {
    return new Line(OptionalDouble.of(percent), OptionalDouble.of(burstFrames), bitErrors, seed);
  }

  /**
   * {@return this, flipping bits}
   *
   * @param percent 0 to 100
   */
  public Line withBitErrors(double percent) {
    return new Line(loss, burst, OptionalDouble.of(percent), seed);
  }

  /**
   * {@return this, damaging other frames}
   *
   * @param value 0 by default
   */
  public Line withSeed(long value) {
    return new Line(loss, burst, bitErrors, OptionalLong.of(value));
  }

  double lossPercent() {
    return loss.orElse(0);
  }

  /** Returns the line of one stream, which has a seed of its own. */
  LossyLine start(long streamSeed) {
    long both = seed.orElse(0) * 0x9e3779b97f4a7c15L + streamSeed;
    return burst.isEmpty()
        ? new LossyLine(lossPercent(), bitErrors.orElse(0), both)
        : new LossyLine(lossPercent(), burst.getAsDouble(), bitErrors.orElse(0), both);
  }

  /** {@return what reports call it, such as "3% lost in bursts of 2"; empty for {@link #CLEAN}} */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ");
    loss.ifPresent(
        percent ->
            text.add(
                ReportText.plain(percent)
                    + "% lost"
                    + (burst.isEmpty()
                        ? ""
                        : " in bursts of "
                            + (Double.isFinite(burst.getAsDouble())
                                ? ReportText.plain(burst.getAsDouble())
                                : burst.getAsDouble()))));
    bitErrors.ifPresent(percent -> text.add(ReportText.plain(percent) + "% bit errors"));
    seed.ifPresent(value -> text.add("seed " + value));
    return text.toString();
  }
}
