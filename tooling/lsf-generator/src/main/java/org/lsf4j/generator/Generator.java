package org.lsf4j.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lsf4j.generator.description.Passes;
import org.lsf4j.generator.lanes.LanePrinter;
import org.lsf4j.generator.print.OperationCounts;
import org.lsf4j.generator.print.Source;
import org.lsf4j.generator.scalar.FormulaPrinter;
import org.lsf4j.generator.scalar.KernelPrinter;

/** Writes every form of every pass. The output is not kept in the repository. */
public final class Generator {
  private Generator() {}

  /**
   * Takes the folder for the sources, the file for the operation counts, and the folder for the
   * listings.
   */
  public static void main(String[] args) throws IOException {
    LanePrinter lanes = new LanePrinter(Passes.ALL);
    List<Source> sources = new ArrayList<>(lanes.sources());
    Passes.ALL.forEach(family -> sources.addAll(KernelPrinter.print(family)));
    sources.add(FormulaPrinter.print(Passes.ALL));
    sources.addAll(FormulaPrinter.choices(Passes.ALL));
    write(sources.stream().collect(Collectors.toMap(Source::path, Source::text)), Path.of(args[0]));
    Files.writeString(Path.of(args[1]), OperationCounts.table(Passes.ALL));
    write(lanes.listings(), Path.of(args[2]));
  }

  /** Leaves unchanged files alone, so that nothing is recompiled without need. */
  private static void write(Map<String, String> byPath, Path root) throws IOException {
    Map<Path, String> texts = new HashMap<>();
    byPath.forEach((path, text) -> texts.put(root.resolve(path), text));
    Files.createDirectories(root);
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (!Files.readString(file).equals(texts.get(file))) {
          Files.delete(file);
        }
      }
    }
    for (Map.Entry<Path, String> text : texts.entrySet()) {
      if (!Files.exists(text.getKey())) {
        Files.createDirectories(text.getKey().getParent());
        Files.writeString(text.getKey(), text.getValue());
      }
    }
  }
}
