package org.lsf4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JarIT {
  @TempDir Path folder;

  private static String lsf(Object... args) throws Exception {
    return Jvm.run(Stream.concat(Stream.of("-Xmx64m", "-jar", Jvm.JAR), Stream.of(args)).toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"clean.wav", "same/clip.flac", "encoded/clip.mp3", "encoded/clip.ogg"})
  void eachDecoderIsFoundAndPrintsOnlyRows(String name) throws Exception {
    assertThat(lsf("analyze", "testvectors/data/audio-forms/" + name).lines().skip(1))
        .hasSizeGreaterThan(90)
        .allMatch(row -> row.matches("[\\d.]+,OK(,[-\\d.E]+){11}"));
  }

  @Tag("long")
  @Test
  void theOtherModulesRunWithNoWarning() throws Exception {
    String clip = "testvectors/data/audio-forms/clean.wav";
    assertThat(lsf("--version")).matches("lsf \\d+\\.\\d+\\.\\d+\\R");
    assertThat(lsf("completion")).startsWith("#!").contains("crosscheck", "--raw-rate");
    assertThat(lsf("evaluate", clip)).startsWith("8000 Hz, order 10");
    assertThat(lsf("crosscheck", clip)).startsWith("method ");
    assertThat(lsf("encode", clip, folder.resolve("a"))).isEmpty();
    assertThat(lsf("decode", folder.resolve("a"), folder.resolve("a.wav"))).isEmpty();
  }

  @Test
  void theNoticesNameEveryLibraryInside() throws IOException {
    List<String> libraries =
        Pattern.compile("(\\S+):jar:([^:]+):")
            .matcher(Files.readString(Path.of("target/dependencies.txt")))
            .results()
            .map(match -> match.group(1) + ":" + match.group(2))
            .toList();
    try (JarFile jar = new JarFile(Jvm.JAR.toFile())) {
      assertThat(
              new String(
                  jar.getInputStream(jar.getEntry("META-INF/THIRD-PARTY.txt")).readAllBytes(),
                  UTF_8))
          .contains(libraries);
    }
    assertThat(libraries).isNotEmpty();
  }
}
