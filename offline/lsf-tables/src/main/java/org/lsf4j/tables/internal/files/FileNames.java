package org.lsf4j.tables.internal.files;

import java.net.URI;
import java.nio.file.Path;

/**
 * Changes to the end of a path. They go through its URI, which keeps every byte of a name that the
 * locale cannot spell.
 */
public final class FileNames {
  private FileNames() {}

  /** Takes a suffix of letters, digits and dots. The result is absolute. */
  public static Path withSuffix(Path file, String suffix) {
    return Path.of(URI.create(file.toUri().toString().replaceFirst("/$", "") + suffix));
  }

  /** Replaces the extension, if there is one. The result is absolute. */
  public static Path withExtension(Path file, String extension) {
    return Path.of(
        URI.create(file.toUri().toString().replaceFirst("(?<!/)(\\.[^./]*)?/?$", extension)));
  }
}
