package org.lsf4j.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("long")
class GeneratorTest {
  @TempDir Path folder;

  private Map<Path, String> generate(String name) throws IOException {
    Path root = folder.resolve(name);
    Generator.main(
        Stream.of("sources", "operations.md", "listings")
            .map(part -> root.resolve(part).toString())
            .toArray(String[]::new));
    Map<Path, String> texts = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        texts.put(root.relativize(file), Files.readString(file));
      }
    }
    return texts;
  }

  @Test
  void aSecondRunWritesTheSameAndTouchesOnlyWhatIsStale() throws IOException {
    Map<Path, String> first = generate("out");
    Path kernel = folder.resolve("out/sources/org/lsf4j/core/internal/kernel/CheckedKernel10.java");
    FileTime longAgo = FileTime.fromMillis(1_000_000);
    Files.setLastModifiedTime(kernel, longAgo);
    Files.writeString(kernel.resolveSibling("CheckedKernel11.java"), "edited");
    Files.writeString(kernel.resolveSibling("Stale.java"), "left over");
    assertThat(generate("out")).isEqualTo(first);
    assertThat(Files.getLastModifiedTime(kernel)).isEqualTo(longAgo);
  }
}
