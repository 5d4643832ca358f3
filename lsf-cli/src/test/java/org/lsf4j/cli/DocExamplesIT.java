package org.lsf4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("long")
class DocExamplesIT {
  private static final Pattern EXAMPLE = Pattern.compile("(?s)```java\n(.*?)```");
  private static final Pattern IMPORT = Pattern.compile("(?m)^(import .*)$");
  private static final Pattern PRINTS = Pattern.compile("// prints (.*)");

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(Jvm.TOP.resolve("README.md")));
    try (Stream<Path> docs = Files.list(Jvm.TOP.resolve("docs"))) {
      for (Path page : docs.filter(file -> file.toString().endsWith(".md")).sorted().toList()) {
        if (EXAMPLE.matcher(Files.readString(page)).find()) {
          pages.add(page);
        }
      }
    }
    return pages;
  }

  private static Stream<String> all(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theExamplesPrintWhatTheySay(Path page) throws Exception {
    String blocks =
        all(EXAMPLE, Files.readString(page)).collect(Collectors.joining("}\n{\n", "{\n", "}\n"));
    String source =
        all(IMPORT, blocks).collect(Collectors.joining("\n"))
            + "\nclass Page { public static void main(String[] args) throws Exception {\n"
            + IMPORT.matcher(blocks).replaceAll("")
            + "} }";
    String output = Jvm.run("-cp", Jvm.JAR, Files.writeString(folder.resolve("Page.java"), source));
    assertThat(output.lines()).isNotEmpty().containsExactlyElementsOf(all(PRINTS, blocks).toList());
  }
}
