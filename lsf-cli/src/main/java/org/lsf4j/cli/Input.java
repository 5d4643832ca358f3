package org.lsf4j.cli;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file named on the command line, or standard input for {@code -}. */
record Input(Console console, Path path) {
  boolean isStandard() {
    return path.toString().equals("-");
  }

  String name() {
    return isStandard() ? "standard input" : path.toString();
  }

  InputStream open() throws IOException {
    if (isStandard()) {
      return console.in();
    }
    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
    if (attributes.isDirectory()) {
      throw new IOException("a folder, not a file");
    }
    // Unlike a channel's stream, a FileInputStream copes with named pipes.
    return attributes.isOther() ? new FileInputStream(path.toFile()) : Files.newInputStream(path);
  }

  void warn(String message) {
    console.say(name() + ": warning: " + message);
  }

  static String nameOf(List<Path> paths) {
    return paths.size() == 1 ? paths.get(0).toString() : "the paths given";
  }

  /** Refuses an output that would replace one of several inputs, which need not exist. */
  static void protectAll(Console console, List<Path> paths, @Nullable Path output)
      throws IOException {
    for (Path path : paths) {
      if (Files.exists(path)) {
        new Input(console, path).protectFrom(output);
      }
    }
  }

  /** Refuses an output that would replace this input. */
  void protectFrom(@Nullable Path output) throws IOException {
    if (output != null && !isStandard() && Files.exists(output) && Files.isSameFile(path, output)) {
      throw new IllegalArgumentException("the output would replace the input, " + path);
    }
  }
}
