package org.lsf4j.corpus.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DiskMapTest {
  @Test
  void itKeepsWhatAHashMapKeeps() throws IOException {
    Random random = new Random(1);
    Map<String, String> expected = new HashMap<>();
    try (DiskMap map = new DiskMap()) {
      for (int i = 0; i < 20_000; i++) {
        // "Aa" and "BB" have one hash code.
        String key = (random.nextBoolean() ? "Aa" : "BB") + random.nextInt(6000) + "\u00e9";
        String value = "x".repeat(random.nextInt(i % 100 == 0 ? 20_000 : 50));
        assertThat(map.put(key, value)).isEqualTo(expected.put(key, value));
      }
      assertThat(new HashMap<>(map)).isEqualTo(expected);
      assertThat(map.get("other")).isNull();
    }
  }
}
