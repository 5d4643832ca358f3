package org.lsf4j.tables.internal.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A hidden file named {@code .lsf-*} that a run works in. The run holds a lock on it, and the
 * system drops that lock however the run ends, so a later run can tell what a killed one left
 * behind.
 */
public final class WorkFile implements Closeable {
  private static final String PREFIX = ".lsf-";

  /** Where locks do not work, a file is taken for abandoned at this age. */
  private static final long ABANDONED_MILLIS = TimeUnit.DAYS.toMillis(1);

  /**
   * Closing any channel to a file drops this process's lock on it, so its own are never opened
   * twice.
   */
  private static final Set<Path> OWN = ConcurrentHashMap.newKeySet();

  public final Path path;
  public final FileChannel channel;

  private WorkFile(Path path, FileChannel channel) {
    this.path = path;
    this.channel = channel;
  }

  /** Makes one with a new name in a folder, which must be given by its real path. */
  public static WorkFile create(Path folder, String extension) throws IOException {
    return hold(newName(folder, extension));
  }

  static Path newName(Path folder, String extension) {
    return folder.resolve(PREFIX + Long.toHexString(new Random().nextLong()) + extension);
  }

  /** Waits until no other process holds the folder's file of this name, and then holds it. */
  public static WorkFile exclusive(Path folder, String name) throws IOException {
    return hold(folder.resolve(PREFIX + name));
  }

  private static WorkFile hold(Path path) throws IOException {
    OWN.add(path);
    while (true) {
      FileChannel channel =
          FileChannel.open(
              path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
      Optional<String> opened = identity(path);
      try {
        channel.lock();
      } catch (IOException locksDoNotWork) {
        return new WorkFile(path, channel);
      }
      // Another run may have deleted it between the opening and the locking.
      if (opened.isPresent() && opened.equals(identity(path))) {
        return new WorkFile(path, channel);
      }
      channel.close();
    }
  }

  private static Optional<String> identity(Path path) throws IOException {
    try {
      return Optional.of(
          String.valueOf(Files.readAttributes(path, BasicFileAttributes.class).fileKey()));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
  }

  /** Reads an abandoned file before it is deleted. If this fails, the file stays. */
  public interface LastUse {
    void accept(FileChannel file) throws IOException;
  }

  /**
   * Hands each abandoned file of a folder whose name passes the test to {@code last}, and deletes
   * it.
   */
  public static void clearAbandoned(Path folder, Predicate<String> names, LastUse last) {
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(
            folder, file -> String.valueOf(file.getFileName()).startsWith(PREFIX))) {
      for (Path file : files) {
        if (!OWN.contains(file) && names.test(file.getFileName().toString())) {
          clear(file, last);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // Hidden files that stay behind do no harm.
    }
  }

  /** Clears drafts, but leaves the journals that a folder's next run needs. */
  public static void clearAbandonedDrafts(Path folder) {
    clearAbandoned(folder, name -> !name.endsWith(".journal"), channel -> {});
  }

  private static void clear(Path file, LastUse last) {
    if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
      clearEmptyTree(file);
    } else if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      try (FileChannel channel =
          FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
        if (isAbandoned(file, channel)) {
          last.accept(channel);
          Files.delete(file);
        }
      } catch (IOException | OverlappingFileLockException e) {
        // It is another user's, or another run was quicker.
      }
    }
  }

  private static boolean isAbandoned(Path file, FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (IOException locksDoNotWork) {
      return System.currentTimeMillis() - Files.getLastModifiedTime(file).toMillis()
          > ABANDONED_MILLIS;
    }
  }

  /** Earlier releases noted the names of their outputs as a tree of empty files. */
  private static void clearEmptyTree(Path tree) {
    try (Stream<Path> all = Files.walk(tree)) {
      for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS) || Files.size(path) == 0) {
          Files.delete(path);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      // It holds something else, and stays.
    }
  }

  /** Gives the file its lasting name. It stays locked until it has that. */
  void moveTo(Path place) throws IOException {
    Files.move(path, place, StandardCopyOption.ATOMIC_MOVE);
    close();
  }

  /** Deletes the file, unless it has been moved. */
  @Override
  public void close() throws IOException {
    try (channel) {
      Files.deleteIfExists(path);
    } finally {
      OWN.remove(path);
    }
  }
}
