package org.lsf4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs a JVM of its own, from the top of the repository. */
final class Jvm {
  static final Path TOP = Path.of("..").toAbsolutePath().normalize();
  static final Path JAR = TOP.resolve("lsf-cli/target/lsf.jar");

  static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  /** The variables that a JVM would announce. */
  static final List<String> ANNOUNCED =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private Jvm() {}

  /** Returns standard output and standard error together, given that it exits with 0. */
  static String run(Object... args) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(Stream.of(JAVA), Stream.of(args)).map(String::valueOf).toList());
    builder.environment().keySet().removeAll(ANNOUNCED);
    Process process = builder.directory(TOP.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
