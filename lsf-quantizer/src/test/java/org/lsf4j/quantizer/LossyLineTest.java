package org.lsf4j.quantizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LossyLineTest {
  private static final int FRAMES = 40_000;
  private final VectorDecoder receiver = new VectorDecoder(LsfCodebook.narrowbandRobust());
  private final double[] lsf = new double[10];

  @ParameterizedTest
  @CsvSource({"3,1", "10,3", "60,5"})
  void theShareLostAndTheMeanBurstAreThoseAskedFor(double percent, double burst) {
    LossyLine line = new LossyLine(percent, burst, 0, 1);
    double lost = 0;
    double bursts = 0;
    boolean lastArrived = true;
    for (int frame = 0; frame < FRAMES; frame++) {
      boolean arrived = line.send(frame, receiver, lsf);
      lost += arrived ? 0 : 1;
      bursts += lastArrived && !arrived ? 1 : 0;
      lastArrived = arrived;
    }
    assertThat(100 * lost / FRAMES).isCloseTo(percent, within(percent / 10));
    assertThat(lost / bursts).isCloseTo(burst, within(burst / 10));
  }

  @Test
  void everyBitIsFlippedAtTheRateAskedFor() {
    LossyLine line = new LossyLine(0, 1, 1);
    double[] intact = new double[10];
    receiver.decode(77, intact);
    double hit = 0;
    for (int frame = 0; frame < FRAMES; frame++) {
      receiver.reset();
      line.send(77, receiver, lsf);
      hit += Arrays.equals(lsf, intact) ? 0 : 1;
    }
    assertThat(hit / FRAMES).isCloseTo(1 - Math.pow(0.99, 24), within(0.006));
  }

  @Test
  void theEndsOfTheRangeWorkAndWhatLiesBeyondIsRefused() {
    assertThat(new LossyLine(100, 0, 0).send(0, receiver, lsf)).isFalse();
    assertThat(new LossyLine(0, 0, 0).send(0, receiver, lsf)).isTrue();
    assertThatThrownBy(() -> new LossyLine(101, 0, 0)).hasMessageContaining("0 to 100");
    assertThatThrownBy(() -> new LossyLine(0, Double.NaN, 0)).hasMessageContaining("0 to 100");
    assertThatThrownBy(() -> new LossyLine(75, 2, 0, 0)).hasMessageContaining("3.0 frames or more");
  }
}
