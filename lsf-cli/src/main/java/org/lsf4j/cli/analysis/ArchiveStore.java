package org.lsf4j.cli.analysis;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import org.lsf4j.cli.io.Destination;
import org.lsf4j.cli.io.Failure;
import org.lsf4j.cli.io.FileNames;
import org.lsf4j.cli.io.Output;
import org.lsf4j.cli.io.Tally;
import org.lsf4j.cli.table.Description;
import org.lsf4j.cli.table.Descriptions;
import org.lsf4j.cli.table.KaldiArchive;
import org.lsf4j.cli.table.RowWriter;
import org.lsf4j.corpus.DiskMap;

/** One Kaldi archive for all recordings, with its index. */
final class ArchiveStore implements Store, Closeable {
  private final Recipe recipe;
  private final Path path;
  private final Output archive;
  private final Output index;
  private final KaldiArchive matrices;
  private final DiskMap keys = new DiskMap();

  ArchiveStore(Recipe recipe, Path path) throws IOException {
    this.recipe = recipe;
    this.path = path;
    Destination destination = Destination.of(path);
    if (destination.kind() != Destination.Kind.FILE) {
      throw new IllegalArgumentException(
          "a Kaldi archive must go to a file, which its index can name");
    }
    archive = new Output(recipe.console(), path);
    try {
      index = new Output(recipe.console(), indexOf(path));
    } catch (Failure e) {
      archive.close();
      throw e;
    }
    matrices = new KaldiArchive(Objects.requireNonNull(destination.place().getParent()));
  }

  static Path indexOf(Path archive) {
    return FileNames.withExtension(archive, ".scp");
  }

  @Override
  public boolean holds(Path file) {
    return file.toString().endsWith(".ark");
  }

  /** A key of Kaldi's can hold no white space. */
  @Override
  public Slot claim(Job job) throws IOException {
    Path relative = job.path();
    String key =
        (relative == null ? job.clip().utterance().id() : FolderWalk.withoutExtension(relative))
            .replaceAll("[\\s\\p{Cc}]", "_");
    if (keys.putIfAbsent(key, "") != null) {
      throw new IOException("another recording has its key, " + key);
    }
    return (tabulator, input, source) -> {
      RowWriter writer =
          matrices.matrix(job.number(), key, tabulator.width(), recipe.rows().gainFirst);
      Tally tally = new Tally(input);
      try {
        tabulator.write(input, source, writer, tally, List.of());
      } finally {
        writer.finish();
      }
      return tally.exitCode();
    };
  }

  /** Writes both files, unless no recording could be read. */
  void finish(String source, NavigableSet<Integer> rates) {
    if (matrices.isEmpty()) {
      return;
    }
    String name = path.toAbsolutePath().normalize().toString();
    index.write(lines -> archive.write(bytes -> matrices.write(bytes, name, lines)));
    Description description =
        rates.size() == 1
            ? recipe.describe(rates.first())
            : Description.NONE.with("kind", recipe.rows().target).with("fileFormat", "kaldi");
    Descriptions.store(recipe.console(), archive, description.with("source", source));
  }

  @Override
  public void close() throws IOException {
    try (archive;
        index;
        keys) {
      matrices.close();
    }
  }
}
