package org.lsf4j.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lsf4j.generator.description.Passes;
import org.lsf4j.generator.lanes.LanePrinter;
import org.lsf4j.generator.language.Family;
import org.lsf4j.generator.print.OperationCounts;
import org.lsf4j.generator.print.Source;
import org.lsf4j.generator.scalar.FormulaPrinter;
import org.lsf4j.generator.scalar.KernelPrinter;

/** Writes every form of every pass. The output is not kept in the repository. */
public final class Generator {
  private Generator() {}

  /** Takes the root folder for the sources, and the file for the table of operation counts. */
  public static void main(String[] args) throws IOException {
    List<Source> sources = new ArrayList<>();
    LanePrinter lanes = new LanePrinter();
    for (Family family : Passes.ALL) {
      sources.addAll(KernelPrinter.print(family));
      sources.addAll(lanes.print(family));
    }
    sources.addAll(lanes.loops());
    sources.add(FormulaPrinter.print(Passes.ALL));
    write(sources, Files.createDirectories(Path.of(args[0])));
    Files.writeString(Path.of(args[1]), OperationCounts.table(Passes.ALL));
  }

  /** Leaves unchanged files alone, so that nothing is recompiled without need. */
  private static void write(List<Source> sources, Path root) throws IOException {
    Map<Path, String> texts = new HashMap<>();
    sources.forEach(source -> texts.put(root.resolve(source.path()), source.text()));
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
