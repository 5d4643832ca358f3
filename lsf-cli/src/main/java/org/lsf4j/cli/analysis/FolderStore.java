package org.lsf4j.cli.analysis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Input;
import org.lsf4j.cli.io.Overwrites;
import org.lsf4j.corpus.Utterance;
import org.lsf4j.corpus.internal.DiskMap;
import org.lsf4j.frontend.audio.AudioOptions;
import org.lsf4j.frontend.audio.AudioSource;
import org.lsf4j.frontend.audio.internal.shared.Causes;
import org.lsf4j.tables.internal.describe.CatalogueUpdate;
import org.lsf4j.tables.internal.describe.Description;
import org.lsf4j.tables.internal.describe.Descriptions;
import org.lsf4j.tables.internal.files.Destination;
import org.lsf4j.tables.internal.files.Failure;
import org.lsf4j.tables.internal.files.FileNames;
import org.lsf4j.tables.internal.files.Output;
import org.lsf4j.tables.internal.files.Results;
import org.lsf4j.tables.internal.files.WorkFile;

/**
 * A table for each recording below one folder, and their catalogue. Unless told to, it replaces
 * only tables that are on our record or have our CSV header.
 */
final class FolderStore implements Store, Closeable {
  private static final Pattern OUR_HEADER =
      Pattern.compile("time,status,gain,(lsf1|isf1|a0|k1|c0|f1,b1)(,[a-z]+\\d+)*\n");

  private final Recipe recipe;
  private final Console console;
  private final Path shownFolder;
  private final Path folder;
  private final String extension;
  private final boolean resume;
  private final boolean overwrite;
  private final IntConsumer rates;
  private final CatalogueUpdate catalogue;
  private final boolean ignoresCase;

  /** The names given out in this run. */
  private final DiskMap taken = new DiskMap();

  /**
   * Makes the folder if need be. {@code rates} hears the sample rate of each table that is kept.
   */
  FolderStore(Recipe recipe, Path folder, boolean resume, boolean overwrite, IntConsumer rates)
      throws IOException {
    this.overwrite = overwrite;
    this.recipe = recipe;
    this.resume = resume;
    this.rates = rates;
    console = recipe.console();
    extension = "." + recipe.rows().format();
    shownFolder = folder;
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new IOException("a file, not a folder");
    }
    this.folder =
        (Files.isDirectory(folder) ? folder : Files.createDirectories(folder.toAbsolutePath()))
            .toRealPath();
    try (WorkFile probe = WorkFile.create(this.folder, ".tmp")) {
      ignoresCase =
          Files.exists(
              this.folder.resolve(
                  String.valueOf(probe.path.getFileName()).toUpperCase(Locale.ROOT)));
    }
    clearDrafts(this.folder);
    catalogue = new CatalogueUpdate(console::results, this.folder);
  }

  private static void clearDrafts(Path folder) {
    WorkFile.clearAbandonedDrafts(folder);
    try (DirectoryStream<Path> children =
        Files.newDirectoryStream(
            folder, child -> Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS))) {
      children.forEach(FolderStore::clearDrafts);
    } catch (IOException e) {
      // What cannot be listed holds no drafts of ours.
    }
  }

  @Override
  public boolean holds(Path file) throws IOException {
    return file.toString().matches(".*" + Pattern.quote(extension) + "(\\.stale|\\.partial\\d*)?")
        && file.toRealPath().startsWith(folder);
  }

  @Override
  public Slot claim(Job job) throws IOException {
    Path path = job.path();
    return new Table(
        job.clip().utterance(),
        job.clip().channel(),
        path == null
            ? byId(job.clip().utterance().id(), job.clip().utterance().file())
            : byPath(job.clip().utterance().file(), path));
  }

  /**
   * Replaces the extension. If that name is not free, keeps the extension too, and then adds a
   * number.
   */
  private Path byPath(Path recording, Path relative) throws IOException {
    Path mirrored = folder.resolve(relative);
    String obstacle = "";
    for (int attempt = 0; ; attempt++) {
      Path table =
          attempt == 0
              ? FileNames.withExtension(mirrored, extension)
              : FileNames.withSuffix(mirrored, (attempt == 1 ? "" : "." + attempt) + extension);
      if (!take(table)) {
        obstacle = obstacle.isEmpty() ? "another recording has its name" : obstacle;
      } else if (!mayReplace(table, recording)) {
        obstacle =
            obstacle.isEmpty()
                ? shown(table) + " is not a table of ours, and is left alone without --overwrite"
                : obstacle;
      } else {
        if (attempt > 0) {
          console.say(recording + ": note: " + obstacle + ", so it goes to " + shown(table));
        }
        return table;
      }
    }
  }

  /** An id may name folders, but never leads out of this one, by dots or by a link. */
  private Path byId(String id, Path recording) throws IOException {
    boolean plain =
        Stream.of(id.split("[/\\\\]", -1))
            .noneMatch(part -> part.isEmpty() || part.matches("\\.\\.?|\\.lsf-.*"));
    try {
      Path table = folder.resolve(id + extension);
      Path existing = table;
      while (existing != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
        existing = existing.getParent();
      }
      if (!plain
          || existing == null
          || !Files.exists(existing)
          || !existing.toRealPath().startsWith(folder)) {
        throw new IOException(
            "the id "
                + id
                + " would lead out of "
                + shownFolder
                + ", or is no name for a file there");
      }
      if (!take(table)) {
        throw new IOException(
            "the id "
                + id
                + " differs from another only in case, which "
                + shownFolder
                + " ignores");
      }
      if (!mayReplace(table, recording)) {
        throw new IOException(
            shown(table) + " is not a table of ours, and is left alone; --overwrite replaces it");
      }
      return table;
    } catch (InvalidPathException e) {
      throw new IOException("the id " + id + " is no name for a file", e);
    }
  }

  /** A URI keeps every byte of a name that the locale cannot spell. */
  private boolean take(Path table) {
    String name = folder.toUri().relativize(table.toUri()).toString();
    return taken.putIfAbsent(ignoresCase ? name.toLowerCase(Locale.ROOT) : name, "") == null;
  }

  private boolean mayReplace(Path table, Path recording) throws IOException {
    if (!Files.isRegularFile(table)) {
      return !Files.isDirectory(table);
    }
    Optional<Description> known = catalogue.get(table);
    if (known.isPresent() && known.get().matches(table)) {
      return true;
    }
    if ((Files.exists(recording) && Files.isSameFile(table, recording))
        || (!table.toString().endsWith(".npy")
            && Overwrites.isAudio(table, AudioOptions.DEFAULT))) {
      throw new IOException(shown(table) + " is a recording, which its result would destroy");
    }
    try (InputStream in = Files.newInputStream(table)) {
      return overwrite
          || OUR_HEADER.matcher(new String(in.readNBytes(1 << 12), ISO_8859_1)).lookingAt()
          || Descriptions.sidecarMatches(table);
    }
  }

  private Path shown(Path table) {
    return shownFolder.resolve(folder.relativize(table));
  }

  @Override
  public void close() throws IOException {
    taken.close();
    catalogue.close();
  }

  private final class Table implements Slot {
    private final Utterance utterance;
    private final Path table;

    private final OptionalInt channel;

    Table(Utterance utterance, OptionalInt channel, Path table) {
      this.channel = channel;
      this.utterance = utterance;
      this.table = table;
    }

    /** Says which samples the table is of, well enough to notice that the recording has changed. */
    private Description source() throws IOException {
      BasicFileAttributes file = Files.readAttributes(utterance.file(), BasicFileAttributes.class);
      return Description.NONE
          .with("source", utterance.file().toAbsolutePath().normalize().toString())
          .with("sourceBytes", file.size())
          .with("sourceModified", file.lastModifiedTime().toString())
          .with("start", utterance.start())
          .with("end", Double.isInfinite(utterance.end()) ? -1.0 : utterance.end())
          .with(
              channel.isEmpty()
                  ? Description.NONE
                  : Description.NONE.with("channel", channel.getAsInt()));
    }

    @Override
    public boolean isDone() throws IOException {
      Description old =
          resume && Files.exists(utterance.file())
              ? catalogue.get(table).orElse(Description.NONE)
              : Description.NONE;
      OptionalInt rate = old.count("sampleRate");
      boolean done =
          old.flag("complete")
              && rate.isPresent()
              && old.includes(source())
              && old.includes(recipe.describe(rate.getAsInt()))
              && old.has("warp") == recipe.describe(rate.getAsInt()).has("warp")
              && old.matches(table);
      if (done) {
        rates.accept(rate.getAsInt());
      }
      return done;
    }

    @Override
    public int write(Tabulator tabulator, Input input, AudioSource source) throws IOException {
      Description description = recipe.describe(source.sampleRate()).with(source());
      prepare(description);
      try (Results results = console.results()) {
        Output out = results.open(Destination.of(table));
        catalogue.stage(
            results, out, table, () -> description.with("complete", tabulator.wasWhole()));
        try {
          return tabulator.run(input, source, results, out, List.of());
        } finally {
          if (!results.isInPlace() && out.isFile() && tabulator.gaveNoFrames()) {
            abandon();
          }
        }
      }
    }

    /**
     * Makes the table's folder, and deletes an incomplete table that an earlier run made of the
     * same recording and settings.
     */
    private void prepare(Description description) {
      try {
        if (!Files.isDirectory(Objects.requireNonNull(table.getParent()))) {
          Files.createDirectories(table.getParent());
        }
        Optional<Description> old = Files.exists(table) ? catalogue.get(table) : Optional.empty();
        if (old.isPresent()
            && !old.get().flag("complete")
            && old.get().includes(description)
            && old.get().matches(table)) {
          Files.delete(table);
        }
      } catch (IOException e) {
        throw new Failure(shown(table).toString(), e);
      }
    }

    /** An older table would pass for this run's, so it gets another name. */
    @Override
    public void abandon() {
      if (Files.isRegularFile(table)) {
        Path stale = FileNames.withSuffix(table, ".stale");
        try {
          Files.move(table, stale, StandardCopyOption.REPLACE_EXISTING);
          console.say(
              shown(table) + ": it is from an earlier run, and is now " + stale.getFileName());
        } catch (IOException e) {
          console.say(
              shown(table)
                  + ": it is from an earlier run, and cannot be renamed: "
                  + Causes.describe(e));
        }
      }
    }
  }
}
