package org.lsf4j.cli.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Gives each recording a name of its own below a folder. The names taken are noted as empty files
 * in a hidden folder there, so they cost no memory, and clash exactly as the file system would have
 * them.
 */
public final class OutputTree implements AutoCloseable {
  private final List<Path> inputs;
  private final Path folder;
  private final String extension;
  private final Path claims;
  private final Thread cleaner = new Thread(this::removeClaims);
  private boolean removed;

  /** Makes the folder if need be. */
  public OutputTree(List<Path> inputs, Path folder, String extension) {
    this.inputs = inputs;
    this.folder = folder;
    this.extension = extension;
    try {
      if (Files.exists(folder) && !Files.isDirectory(folder)) {
        throw new IOException("a file, not a folder");
      }
      claims =
          Files.createTempDirectory(
              Files.createDirectories(folder.toAbsolutePath()).toRealPath(), ".lsf-");
    } catch (IOException e) {
      throw new Failure(folder.toString(), e);
    }
    Runtime.getRuntime().addShutdownHook(cleaner);
  }

  /** Tells whether a file may be a result of this run or an earlier one. */
  public boolean holds(Path file) throws IOException {
    return file.toString().endsWith(extension) && file.toRealPath().startsWith(claims.getParent());
  }

  /**
   * A recording's output.
   *
   * @param renamed whether another recording has its usual name
   */
  public record Name(Path path, boolean renamed) {}

  /**
   * Replaces the extension. If that name is taken, keeps the extension too, and then adds a number.
   */
  public synchronized Name claim(Path recording) throws IOException {
    if (removed) {
      throw new IOException("interrupted");
    }
    Path mirrored = claims.resolve(relative(recording));
    Files.createDirectories(mirrored.getParent());
    for (int attempt = 0; ; attempt++) {
      Path claim =
          attempt == 0
              ? FileNames.withExtension(mirrored, extension)
              : FileNames.withSuffix(mirrored, (attempt == 1 ? "" : "." + attempt) + extension);
      if (!Files.exists(claim)) {
        return new Name(folder.resolve(claims.relativize(Files.createFile(claim))), attempt > 0);
      }
    }
  }

  /** Returns the path below the outermost folder given, or else the file's own name. */
  private Path relative(Path file) {
    int depth =
        inputs.stream()
            .filter(input -> file.startsWith(input) && !file.equals(input))
            .mapToInt(Path::getNameCount)
            .min()
            .orElse(file.getNameCount() - 1);
    return file.subpath(depth, file.getNameCount());
  }

  private synchronized void removeClaims() {
    removed = true;
    remove(claims);
  }

  private static void remove(Path path) {
    try {
      if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
        try (Stream<Path> children = Files.list(path)) {
          children.forEach(OutputTree::remove);
        }
      }
      Files.deleteIfExists(path);
    } catch (IOException e) {
      // Empty hidden files that stay behind do no harm.
    }
  }

  @Override
  public void close() {
    removeClaims();
    try {
      Runtime.getRuntime().removeShutdownHook(cleaner);
    } catch (IllegalStateException e) {
      // The JVM is stopping, and the hook has nothing left to do.
    }
  }
}
