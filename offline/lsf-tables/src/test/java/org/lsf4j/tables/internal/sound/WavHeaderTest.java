package org.lsf4j.tables.internal.sound;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.junit.jupiter.api.Test;

class WavHeaderTest {
  @Test
  void aResidualPastFourGibibytesIsRf64WithItsSamplesInTheSamePlace() {
    WavHeader header = new WavHeader(48000, Float.BYTES, "residual");
    long size = 5L << 30;
    byte[] bytes = header.forLength(size);
    ByteBuffer fields = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    assertThat(bytes).hasSameSizeAs(header.forLength(4));
    assertThat(new String(bytes, ISO_8859_1))
        .startsWith("RF64\u00ff\u00ff\u00ff\u00ffWAVEds64")
        .endsWith("data\u00ff\u00ff\u00ff\u00ff");
    assertThat(new long[] {fields.getLong(20), fields.getLong(28), fields.getLong(36)})
        .containsExactly(size + bytes.length - 8, size, size / 4);
    assertThat(new String(header.forLength(1L << 31), ISO_8859_1)).startsWith("RIFF");
  }
}
