package org.lsf4j.tables.internal.files;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Opens what a user names as an input. */
public final class InputFiles {
  private InputFiles() {}

  public static InputStream open(Path path) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
    if (attributes.isDirectory()) {
      throw new IOException("a folder, not a file");
    }
    // Unlike a channel's stream, a FileInputStream copes with named pipes.
    return attributes.isOther() ? new FileInputStream(path.toFile()) : Files.newInputStream(path);
  }
}
