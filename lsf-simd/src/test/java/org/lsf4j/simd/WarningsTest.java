package org.lsf4j.simd;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Does for this module what {@code -Werror} does for the others. */
class WarningsTest {
  @Test
  void theOnlyWarningIsThatTheVectorApiIsIncubating(@TempDir Path out) throws IOException {
    List<Path> sources = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src"))) {
      files
          .filter(file -> file.toString().matches(".*(?<!module-info)\\.java"))
          .forEach(sources::add);
    }
    var compiler = ToolProvider.getSystemJavaCompiler();
    var found = new DiagnosticCollector<JavaFileObject>();
    List<String> flags =
        List.of(
            "-d",
            out.toString(),
            "--add-modules",
            "jdk.incubator.vector",
            "-proc:none",
            "-Xlint:all,-path",
            "-XDcompilePolicy=simple",
            "--should-stop=ifError=FLOW",
            "-Xplugin:ErrorProne");
    try (var files = compiler.getStandardFileManager(null, null, null)) {
      compiler
          .getTask(null, files, found, flags, null, files.getJavaFileObjectsFromPaths(sources))
          .call();
    }
    assertThat(found.getDiagnostics())
        .filteredOn(each -> each.getKind() != Diagnostic.Kind.NOTE)
        .extracting(
            each -> each.getCode().endsWith("incubating.modules") ? "incubating" : each.toString())
        .containsExactly("incubating");
  }
}
