package org.lsf4j.eval.internal.pacing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The clock moves by what the test adds for a frame, and by 1 us a look while the pacer waits. It
 * wraps round on the way.
 */
class PacerTest {
  private static final long MILLI = 1_000_000;

  private long now = Long.MAX_VALUE - 50 * MILLI;
  private boolean served;
  private boolean lastWasServed;
  private final Pacer pacer = new Pacer(this::look, 10 * MILLI, new AtomicLong());

  private long look() {
    now += served || lastWasServed ? 0 : 1000;
    lastWasServed = served;
    served = false;
    return now;
  }

  private Pacer.Server taking(LongUnaryOperator nanosAtTick) {
    return (stream, tick) -> {
      now += nanosAtTick.applyAsLong(tick);
      served = true;
    };
  }

  private Tally run(int streams, int ticks, LongUnaryOperator nanosAtTick) {
    Tally tally = new Tally(ticks, 10 * MILLI);
    pacer.run(taking(nanosAtTick), streams, ticks, tally);
    return tally;
  }

  /** After a stall of 55 ms, frames of 1 ms are done after 46, 37, 28, 19 and 10 ms. */
  @Test
  void aStallIsChargedToEachFrameThatItDelays() {
    Tally tally = run(1, 100, tick -> tick == 20 ? 55 * MILLI : MILLI);
    assertThat(tally.frames).isEqualTo(100);
    assertThat(tally.missed).isEqualTo(5);
    assertThat(tally.first).isEqualTo(MILLI);
    assertThat(tally.max).isEqualTo(55 * MILLI);
    assertThat(tally.percentileMicros(50)).isCloseTo(1000, withinPercentage(0.1));
    assertThat(tally.percentileMicros(97)).isCloseTo(28_000, withinPercentage(0.1));
    assertThat(tally.percentileMicros(99)).isCloseTo(46_000, withinPercentage(0.1));
    assertThat(tally.percentileMicros(99.9)).isNaN();
  }

  @Test
  void aStreamWaitsForThoseBeforeIt() {
    Tally tally = run(8, 25, tick -> MILLI);
    assertThat(tally.frames).isEqualTo(200);
    assertThat(tally.missed).isZero();
    assertThat(tally.percentileMicros(50)).isCloseTo(4000, withinPercentage(0.1));
    assertThat(tally.max).isEqualTo(8 * MILLI);
  }

  @Test
  void framesThatAreGivenUpCountAsMissed() {
    Tally tally = run(2, 100, tick -> 1000 * MILLI);
    assertThat(tally.abandoned).isEqualTo(193);
    assertThat(tally.missed).isEqualTo(200).isEqualTo(tally.frames);
  }

  @ParameterizedTest
  @CsvSource({"11000,0", "3000,3", "7,1428"})
  void theSearchFindsTheStreamsThatFitAPeriod(long micros, int most) {
    assertThat(
            StreamSearch.most(streams -> pacer.keepsUp(taking(tick -> 1000 * micros), streams, 3)))
        .isBetween(most - most / 50, most);
  }
}
