package org.lsf4j.cli.analysis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lsf4j.cli.io.Tally;
import org.lsf4j.corpus.internal.DiskMap;
import org.lsf4j.tables.internal.describe.Description;
import org.lsf4j.tables.internal.describe.Descriptions;
import org.lsf4j.tables.internal.files.Destination;
import org.lsf4j.tables.internal.files.Failure;
import org.lsf4j.tables.internal.files.FileNames;
import org.lsf4j.tables.internal.files.Output;
import org.lsf4j.tables.internal.files.Results;
import org.lsf4j.tables.internal.write.KaldiArchive;
import org.lsf4j.tables.internal.write.RowWriter;

/** One Kaldi archive for all recordings, with its index. */
final class ArchiveStore implements Store, Closeable {
  private final Recipe recipe;
  private final Path path;
  private final Results results;
  private final Output archive;
  private final Output index;
  private final KaldiArchive matrices;
  private final DiskMap keys = new DiskMap();

  ArchiveStore(Recipe recipe, Results results, Path path, boolean overwrite) throws IOException {
    this.results = results;
    this.recipe = recipe;
    this.path = path;
    Destination destination = Destination.of(path);
    if (destination.kind() != Destination.Kind.FILE) {
      throw new IllegalArgumentException(
          "a Kaldi archive must go to a file, which its index can name");
    }
    Path scp = indexOf(path);
    if (!overwrite && Files.isRegularFile(scp) && !isOurIndex(scp, destination.place())) {
      throw new Failure(
          path.resolveSibling(scp.getFileName()).toString(),
          "it is not an index of ours, and is left alone; give the archive another name, or --overwrite");
    }
    archive = results.open(path);
    index = results.open(scp);
    matrices = new KaldiArchive(Objects.requireNonNull(destination.place().getParent()));
  }

  /** It is ours if we have a record of the archive, and each of its lines names a place in that. */
  private boolean isOurIndex(Path scp, Path place) throws IOException {
    String name = new String(String.valueOf(path.getFileName()).getBytes(UTF_8), ISO_8859_1);
    Pattern ours =
        Pattern.compile("\\S+ .*" + Pattern.quote(name) + "(\\.partial\\d*)?:\\d+", Pattern.DOTALL);
    try (Stream<String> lines = Files.lines(scp, ISO_8859_1)) {
      return Descriptions.hasSidecar(place) && lines.allMatch(line -> ours.matcher(line).matches());
    }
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
    if (key.contains("\ufffd")) {
      throw new IOException(
          "its name cannot be spelt in this locale, and so gives no key; use a UTF-8 locale and name, or a list with ids");
    } else if (keys.putIfAbsent(key, "") != null) {
      throw new IOException("another recording has its key, " + key);
    }
    return (tabulator, input, source) -> {
      RowWriter writer =
          matrices.matrix(
              job.number(), key, tabulator.layout.width(), tabulator.layout.hasGainColumn());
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
  void finish(String source, NavigableSet<Integer> rates, boolean complete) {
    if (matrices.isEmpty()) {
      return;
    }
    String name =
        results.partialName(archive, complete).orElse(path.toAbsolutePath().normalize()).toString();
    index.write(lines -> archive.write(bytes -> matrices.write(bytes, name, lines)));
    Description description =
        rates.size() == 1
            ? recipe.describe(rates.first())
            : recipe.rows().layout(1).describe().only(field -> !field.matches("order|values"));
    Descriptions.stage(results, archive, () -> description.with("source", source));
    results.commit(complete);
  }

  @Override
  public void close() throws IOException {
    try (keys) {
      matrices.close();
    }
  }
}
