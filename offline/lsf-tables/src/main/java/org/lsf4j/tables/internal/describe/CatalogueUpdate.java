package org.lsf4j.tables.internal.describe;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.lsf4j.tables.internal.files.Destination;
import org.lsf4j.tables.internal.files.Output;
import org.lsf4j.tables.internal.files.Results;
import org.lsf4j.tables.internal.files.WorkFile;

/**
 * One run's additions to a folder's {@link Catalogue}. Each goes into a hidden journal before its
 * table is put in place, so however the run is killed, no table of ours is off the record. Journals
 * are merged into the catalogue under a lock, since the jobs of an array may share the folder: a
 * run's own at its end, and a killed run's at the start of the next.
 */
public final class CatalogueUpdate implements Closeable {
  private static final String JOURNAL = ".journal";

  private final Supplier<Results> results;
  private final Path folder;
  private final Catalogue earlier;
  private final Catalogue added;
  private final WorkFile journal;

  /** Takes the folder's real path. */
  public CatalogueUpdate(Supplier<Results> results, Path folder) throws IOException {
    this.results = results;
    this.folder = folder;
    added = new Catalogue(folder);
    WorkFile.clearAbandoned(folder, name -> name.endsWith(JOURNAL), this::takeOver);
    earlier = stored();
    journal = WorkFile.create(folder, JOURNAL);
  }

  /** One of ours that is damaged is started again. */
  private Catalogue stored() throws IOException {
    Path file = folder.resolve(Catalogue.NAME);
    if (Files.exists(file) && !Descriptions.isOurs(file, Catalogue.FORMAT)) {
      throw new IOException(
          Catalogue.NAME + " there is not a description of tables, and would be replaced by one");
    }
    try {
      return Files.exists(file) ? Catalogue.read(folder) : new Catalogue(folder);
    } catch (JsonProcessingException e) {
      return new Catalogue(folder);
    }
  }

  /** A line whose table never got into place is dropped, and the older table keeps its record. */
  private void takeOver(FileChannel abandoned) throws IOException {
    BufferedReader lines =
        new BufferedReader(
            Channels.newReader(
                abandoned, UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE), -1));
    try (Catalogue placed = new Catalogue(folder)) {
      try {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
          Description table = Description.parse(line);
          if (placed.mayMatch(table)) {
            placed.put(table);
          }
        }
      } catch (JsonProcessingException e) {
        // The last line may be cut short. Its table was not yet in place.
      }
      merge(placed);
    }
  }

  /** Returns what was on record of a table when this run began, whether or not it still matches. */
  public Optional<Description> get(Path table) throws IOException {
    return earlier.get(table);
  }

  /** Has a table recorded if it is put in place. */
  public void stage(Results run, Output out, Path table, Supplier<Description> description) {
    run.beforePlacing(
        out,
        content -> {
          Description whole =
              Description.NONE
                  .with("name", added.nameOf(table))
                  .with(description.get())
                  .withContentOf(content);
          note(whole);
          run.afterPlacing(() -> added.put(whole));
        });
  }

  private synchronized void note(Description table) throws IOException {
    ByteBuffer line = UTF_8.encode(table.toJson(false) + "\n");
    while (line.hasRemaining()) {
      journal.channel.write(line);
    }
  }

  private void merge(Catalogue more) throws IOException {
    // A file's lock keeps out other processes, but not other threads.
    synchronized (CatalogueUpdate.class) {
      WorkFile lock = WorkFile.exclusive(folder, "lock");
      try (lock;
          Catalogue all = stored();
          Results merged = results.get()) {
        all.putAll(more);
        if (!all.isEmpty()) {
          merged.open(Destination.of(folder.resolve(Catalogue.NAME))).write(all::writeTo);
          merged.commit(true);
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    try (earlier;
        added) {
      merge(added);
    }
    journal.close();
  }
}
