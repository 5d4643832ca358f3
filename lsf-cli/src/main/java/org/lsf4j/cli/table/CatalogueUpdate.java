package org.lsf4j.cli.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.lsf4j.cli.io.Console;
import org.lsf4j.cli.io.Destination;
import org.lsf4j.cli.io.Output;
import org.lsf4j.cli.io.WorkFile;

/**
 * One run's additions to a folder's {@link Catalogue}. Each goes at once into a hidden journal, so
 * a run that is killed loses nothing: the next takes its journal over. At the end they are merged
 * under a lock, since the jobs of an array may share the folder.
 */
public final class CatalogueUpdate implements Closeable {
  private static final String JOURNAL = ".journal";

  private final Console console;
  private final Path folder;
  private final Catalogue earlier;
  private final Catalogue added;
  private final WorkFile journal;

  /** Takes the folder's real path. */
  public CatalogueUpdate(Console console, Path folder) throws IOException {
    this.console = console;
    this.folder = folder;
    earlier = stored();
    added = new Catalogue(folder);
    journal = WorkFile.create(folder, JOURNAL);
    WorkFile.clearAbandoned(folder, name -> name.endsWith(JOURNAL), this::takeOver);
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

  private void takeOver(FileChannel abandoned) {
    BufferedReader lines = new BufferedReader(Channels.newReader(abandoned, UTF_8));
    try {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        note(Description.parse(line));
      }
    } catch (IOException e) {
      // The last line may be cut short. Its table is made again.
    }
  }

  /** Returns what is on record of a table, whether or not it still matches. */
  public Optional<Description> get(Path table) throws IOException {
    Optional<Description> recent = added.get(table);
    return recent.isPresent() ? recent : earlier.get(table);
  }

  /** Takes a table that is in place. */
  public void add(Path table, Description description) throws IOException {
    note(Description.NONE.with("name", added.nameOf(table)).with(description).withContentOf(table));
  }

  private synchronized void note(Description table) throws IOException {
    ByteBuffer line = UTF_8.encode(table.toJson(false) + "\n");
    while (line.hasRemaining()) {
      journal.channel.write(line);
    }
    added.put(table);
  }

  @Override
  public void close() throws IOException {
    earlier.close();
    WorkFile lock = WorkFile.exclusive(folder, "lock");
    try (lock;
        added;
        Catalogue all = stored()) {
      all.putAll(added);
      if (!all.isEmpty()) {
        try (Output out = new Output(console, Destination.of(folder.resolve(Catalogue.NAME)))) {
          out.write(all::writeTo);
        }
      }
    }
    journal.close();
  }
}
