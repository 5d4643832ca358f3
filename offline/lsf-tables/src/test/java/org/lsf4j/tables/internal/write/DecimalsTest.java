package org.lsf4j.tables.internal.write;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class DecimalsTest {
  private final ByteBuffer buffer = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);

  private void check(double value) {
    Decimals.put(value, buffer.clear());
    byte[] bytes = new byte[buffer.position()];
    buffer.get(0, bytes);
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    if (!text.equals(NumberOutput.toString(value, true))) {
      assertThat(text).isEqualTo(NumberOutput.toString(value, true));
    }
  }

  @Test
  void everyNumberIsSpeltAsJacksonSpellsIt() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 300_000; i++) {
      check(Math.scalb(random.nextDouble(-1, 1), random.nextInt(-34, 28)));
      check(i / 100.0);
      check(Math.scalb((double) random.nextInt(1 << 20), random.nextInt(-45, 5)));
      check(Math.scalb((double) random.nextLong(1L << 40), random.nextInt(-60, -15)));
    }
    for (int power = -12; power < 10; power++) {
      for (int digit = 1; digit < 100; digit++) {
        double round = Double.parseDouble(digit + "e" + power);
        DoubleStream.of(round, Math.nextUp(round), Math.nextDown(round)).forEach(this::check);
      }
    }
    DoubleStream.of(0, -0.0, Double.NaN, Double.MIN_VALUE, Double.MAX_VALUE).forEach(this::check);
  }
}
