package org.lsf4j.eval;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.lsf4j.corpus.internal.FileWalk;

/**
 * The files under some paths, each once, however many symbolic links lead to it. Hidden entries and
 * kinds of file that are never audio are passed over. Memory grows only with the number of links
 * that lead outside the paths.
 */
public final class Corpus {
  private final FileWalk walk;

  /** Hears of each file. */
  public interface Visitor {
    /**
     * Takes a file that may be audio.
     *
     * @param file its path, by way of the paths given
     * @param bytes its size
     * @param meantAsAudio whether it was given by name or has an audio extension
     */
    void file(Path file, long bytes, boolean meantAsAudio);

    /**
     * Takes a path that cannot be read.
     *
     * @param path a file, folder or link
     * @param cause why
     */
    void unreadable(Path path, IOException cause);
  }

  /**
   * Finds where the links under the paths lead.
   *
   * @param paths files and folders, in any order
   */
  public Corpus(List<Path> paths) {
    walk = new FileWalk(paths, false);
  }

  /**
   * Visits every file, in an order that depends only on their paths.
   *
   * @param visitor hears of each
   */
  public void visit(Visitor visitor) {
    walk.visit(adapt(visitor));
  }

  /**
   * Visits every name of every file, so a file with two links to it comes twice. A link that leads
   * back to a folder above it is not followed.
   *
   * @param visitor hears of each
   */
  public void visitEveryName(Visitor visitor) {
    walk.visitEveryName(adapt(visitor));
  }

  /** {@return the size of all the files together, which takes a walk to find} */
  public long bytes() {
    return walk.bytes();
  }

  private static FileWalk.Visitor adapt(Visitor visitor) {
    return new FileWalk.Visitor() {
      @Override
      public void file(Path file, long bytes, boolean meantAsAudio) {
        visitor.file(file, bytes, meantAsAudio);
      }

      @Override
      public void unreadable(Path path, IOException cause) {
        visitor.unreadable(path, cause);
      }
    };
  }
}
