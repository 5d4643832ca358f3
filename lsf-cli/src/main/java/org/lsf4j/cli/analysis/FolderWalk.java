package org.lsf4j.cli.analysis;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Input;
import org.lsf4j.corpus.Clip;
import org.lsf4j.corpus.internal.DiskMap;
import org.lsf4j.eval.Corpus;

/**
 * The recordings under some paths, each with the path that its output gets below the output folder.
 */
final class FolderWalk {
  private final Corpus corpus;
  private final Set<Path> folders = new HashSet<>();
  private final List<Path> paths;
  private final Predicate<Path> isRecording;

  /** Set if outputs keep the folders that were given. */
  private @Nullable Path sharedParent;

  /** Takes the test for whether a file with no audio extension is a recording. */
  FolderWalk(List<Path> paths, Predicate<Path> isRecording) {
    this.paths = paths;
    this.isRecording = isRecording;
    corpus = Input.corpus(paths);
    paths.stream().filter(Files::isDirectory).forEach(folder -> folders.add(plain(folder)));
  }

  long bytes() {
    return corpus.bytes();
  }

  /**
   * Looks for recordings in different folders that would get the same output name. If there are
   * any, every output is placed below the folder that all paths share, and a note says so.
   */
  void avoidCollisions(Console console) {
    if (paths.size() < 2) {
      return;
    }
    try (DiskMap owners = new DiskMap()) {
      visit(
          job -> {
            Path file = plain(job.clip().utterance().file());
            String owner = String.valueOf(file.getParent());
            String other = owners.put(withoutExtension(Objects.requireNonNull(job.path())), owner);
            if (other != null && !other.equals(owner) && sharedParent == null) {
              sharedParent = sharedParent();
              console.say(
                  "note: "
                      + other
                      + " and "
                      + owner
                      + " hold recordings of one name, so the outputs keep their folders below "
                      + sharedParent);
            }
          },
          (path, cause) -> {});
    }
  }

  static String withoutExtension(Path path) {
    return path.toString().replace(File.separatorChar, '/').replaceFirst("(?<=[^/])\\.[^./]*$", "");
  }

  private Path sharedParent() {
    Path shared = plain(paths.get(0));
    for (Path path : paths) {
      while (shared.getParent() != null && !plain(path).startsWith(shared)) {
        shared = shared.getParent();
      }
    }
    return shared;
  }

  void visit(Consumer<Job> jobs, BiConsumer<Path, IOException> failures) {
    corpus.visitEveryName(
        new Corpus.Visitor() {
          private long number;

          @Override
          public void file(Path file, long bytes, boolean meantAsAudio) {
            if (meantAsAudio || isRecording.test(file)) {
              jobs.accept(new Job(number++, Clip.of(file), relative(plain(file)), bytes));
            }
          }

          @Override
          public void unreadable(Path path, IOException cause) {
            failures.accept(path, cause);
          }
        });
  }

  /** Returns the path below the outermost folder given, or else the file's own name. */
  private Path relative(Path file) {
    Path base = sharedParent == null ? Objects.requireNonNull(file.getParent()) : sharedParent;
    for (Path folder = base; folder != null && sharedParent == null; folder = folder.getParent()) {
      base = folders.contains(folder) ? folder : base;
    }
    return base.relativize(file);
  }

  private static Path plain(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
